<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="sumo" name="%EclipseSumoScenario" fileExtension="zip" class="org.clockface.simulation.sumo.SumoExporter"/>
  </extension>
</plugin>
