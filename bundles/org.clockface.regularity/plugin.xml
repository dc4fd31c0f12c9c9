<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.analysis.regularityGauge">
    <gauge class="org.clockface.regularity.SlotGauge$FromPlan"/>
  </extension>
</plugin>
