<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.analysis.regularityGauge">
    <gauge class="org.clockface.regularity.SlotGauge$FromPlan"/>
  </extension>
  <extension point="org.clockface.model.stationNames">
    <setting owner="org.clockface.regularity" path="framework.stops.station"/>
    <setting owner="org.clockface.regularity" path="keyStations"/>
    <setting owner="org.clockface.regularity" path="removedKeyStations"/>
  </extension>
</plugin>
