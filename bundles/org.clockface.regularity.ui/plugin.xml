<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.clockface.regularity.perspective" name="%Regularity" icon="icons/regularity.svg" class="org.clockface.regularity.ui.internal.RegularityAnalysis:perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.regularity.framework" name="%Framework" category="org.clockface" icon="icons/regularity.svg" class="org.clockface.regularity.ui.internal.FrameworkView"/>
    <view id="org.clockface.regularity.settings" name="%Tolerances" category="org.clockface" icon="icons/regularity.svg" class="org.clockface.regularity.ui.internal.RegularityAnalysis:settings"/>
    <view id="org.clockface.regularity.result" name="%Regularity" category="org.clockface" icon="icons/regularity.svg" class="org.clockface.regularity.ui.internal.RegularityAnalysis:result"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.regularity.run" name="%AssessRegularity"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.regularity.run" class="org.clockface.regularity.ui.internal.RegularityAnalysis:run"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.regularity.run" sequence="F6" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.analysis?after=regularity">
      <command commandId="org.clockface.regularity.run" icon="icons/regularity.svg"/>
    </menuContribution>
  </extension>
</plugin>
