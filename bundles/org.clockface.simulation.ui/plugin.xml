<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.clockface.simulation.perspective" name="%Simulation" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.SimulationAnalysis:perspective"/>
    <perspective id="org.clockface.simulation.disruption.perspective" name="%Disruptions" icon="icons/disruption.svg" class="org.clockface.simulation.ui.internal.DisruptionAnalysis:perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.simulation.settings" name="%Simulation" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.SimulationAnalysis:settings"/>
    <view id="org.clockface.simulation.result" name="%Delays" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.SimulationAnalysis:result"/>
    <view id="org.clockface.simulation.punctuality.settings" name="%Measured" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.PunctualityAnalysis:settings"/>
    <view id="org.clockface.simulation.punctuality.result" name="%Punctuality" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.PunctualityAnalysis:result"/>
    <view id="org.clockface.simulation.playback" name="%Playback" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.PlaybackView"/>
    <view id="org.clockface.simulation.conditions" name="%DisturbancesAndDwells" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.ConditionsView"/>
    <view id="org.clockface.simulation.disruption.settings" name="%Disruption" category="org.clockface" icon="icons/disruption.svg" class="org.clockface.simulation.ui.internal.DisruptionAnalysis:settings"/>
    <view id="org.clockface.simulation.disruption.result" name="%WhatToDo" category="org.clockface" icon="icons/disruption.svg" class="org.clockface.simulation.ui.internal.DisruptionAnalysis:result"/>
    <view id="org.clockface.simulation.disruption.playback" name="%Playback" category="org.clockface" icon="icons/simulation.svg" class="org.clockface.simulation.ui.internal.PlaybackView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.simulation.run" name="%Simulate"/>
    <command id="org.clockface.simulation.punctuality.run" name="%ShowPunctuality"/>
    <command id="org.clockface.simulation.disruption.run" name="%TryTheDisruption"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.simulation.run" class="org.clockface.simulation.ui.internal.SimulationAnalysis:run"/>
    <handler commandId="org.clockface.simulation.punctuality.run" class="org.clockface.simulation.ui.internal.PunctualityAnalysis:run"/>
    <handler commandId="org.clockface.simulation.disruption.run" class="org.clockface.simulation.ui.internal.DisruptionAnalysis:run"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.simulation.run" sequence="F8" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.analysis?after=simulation">
      <command commandId="org.clockface.simulation.run" icon="icons/simulation.svg"/>
      <command commandId="org.clockface.simulation.punctuality.run"/>
      <command commandId="org.clockface.simulation.disruption.run" icon="icons/disruption.svg"/>
    </menuContribution>
  </extension>
</plugin>
