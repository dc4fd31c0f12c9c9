<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="Framework sheet" recognisedBy="CSV or xlsx with the headers Station, Minute and Interval"
        class="org.clockface.regularity.sheets.FrameworkImporter"/>
  </extension>
  <extension point="org.clockface.exchange.frameworkStore">
    <store class="org.clockface.regularity.sheets.FrameworkStore"/>
  </extension>
</plugin>
