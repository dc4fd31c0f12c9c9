<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="Netzgrafik" recognisedBy="JSON with nodes and trainruns" class="org.clockface.exchange.netzgrafik.read.NetzgrafikImporter"/>
  </extension>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="netzgrafik" name="Netzgrafik" fileExtension="json" class="org.clockface.exchange.netzgrafik.write.NetzgrafikExporter"/>
    <exporter format="netzgrafik-framework" name="Netzgrafik of the framework" fileExtension="json"
        class="org.clockface.exchange.netzgrafik.write.FrameworkExporter"/>
  </extension>
</plugin>
