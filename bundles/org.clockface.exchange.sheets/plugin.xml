<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="%TimetableSheet" recognisedBy="%CsvOrXlsxWithA"
        class="org.clockface.exchange.sheets.internal.TimetableSheetImporter"/>
  </extension>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="csv" name="%TimetableSheetCsv" fileExtension="csv" class="org.clockface.exchange.sheets.internal.TimetableSheetExporter:csv"/>
    <exporter format="xlsx" name="%TimetableSheetXlsx" fileExtension="xlsx" class="org.clockface.exchange.sheets.internal.TimetableSheetExporter:xlsx"/>
  </extension>
</plugin>
