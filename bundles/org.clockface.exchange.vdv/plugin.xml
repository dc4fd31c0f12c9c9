<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="VDV 452 data set" recognisedBy="x10 files, in a folder or a zip" class="org.clockface.exchange.vdv.read.VdvImporter"/>
  </extension>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="vdv452" name="VDV 452 data set" fileExtension="zip" class="org.clockface.exchange.vdv.write.VdvExporter"/>
  </extension>
</plugin>
