<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="NeTEx" recognisedBy="%XmlWithAPublicationdeliveryAlone"
        class="org.clockface.exchange.netex.read.NetexImporter"/>
  </extension>
</plugin>
