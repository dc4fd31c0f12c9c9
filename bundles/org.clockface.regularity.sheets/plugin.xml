<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="%FrameworkSheet" recognisedBy="%CsvOrXlsxWithThe"
        class="org.clockface.regularity.sheets.FrameworkImporter"/>
  </extension>
  <extension point="org.clockface.exchange.frameworkStore">
    <store class="org.clockface.regularity.sheets.FrameworkStore"/>
  </extension>
</plugin>
