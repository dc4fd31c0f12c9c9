<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.clockface.optimizer.perspective" name="%Optimizer" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.RetimingAnalysis:perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.retiming.settings" name="%Improve" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.RetimingAnalysis:settings"/>
    <view id="org.clockface.retiming.result" name="%ImproveThisTimetable" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.RetimingAnalysis:result"/>
    <view id="org.clockface.optimizer.settings" name="%Design" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.OptimizerAnalysis:settings"/>
    <view id="org.clockface.optimizer.starts" name="%StartMinutes" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.StartsView"/>
    <view id="org.clockface.optimizer.requirements" name="%Requirements" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.RequirementsView"/>
    <view id="org.clockface.optimizer.variants" name="%Variants" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.FrequenciesView"/>
    <view id="org.clockface.optimizer.result" name="%DesignAPeriodicOne" category="org.clockface" icon="icons/optimizer.svg" class="org.clockface.optimizer.ui.internal.OptimizerAnalysis:result"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.retiming.run" name="%ImproveThisTimetableLabel"/>
    <command id="org.clockface.optimizer.run" name="%DesignAPeriodicTimetable"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.retiming.run" class="org.clockface.optimizer.ui.internal.RetimingAnalysis:run"/>
    <handler commandId="org.clockface.optimizer.run" class="org.clockface.optimizer.ui.internal.OptimizerAnalysis:run"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.retiming.run" sequence="F5" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.optimizer.run" sequence="F7" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.analysis?after=optimizer">
      <command commandId="org.clockface.retiming.run" icon="icons/optimizer.svg"/>
      <command commandId="org.clockface.optimizer.run" icon="icons/optimizer.svg"/>
    </menuContribution>
  </extension>
</plugin>
