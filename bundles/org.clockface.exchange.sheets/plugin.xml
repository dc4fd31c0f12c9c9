<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="Timetable sheet (CSV)" class="org.clockface.exchange.sheets.internal.TimetableSheetImporter"/>
  </extension>
</plugin>
