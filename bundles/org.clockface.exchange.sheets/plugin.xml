<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="Timetable sheet" recognisedBy="CSV or xlsx with a row of train numbers that starts with Train or Station"
        class="org.clockface.exchange.sheets.internal.TimetableSheetImporter"/>
  </extension>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="csv" name="Timetable sheet (CSV)" fileExtension="csv" class="org.clockface.exchange.sheets.internal.TimetableSheetExporter:csv"/>
    <exporter format="xlsx" name="Timetable sheet (xlsx)" fileExtension="xlsx" class="org.clockface.exchange.sheets.internal.TimetableSheetExporter:xlsx"/>
  </extension>
</plugin>
