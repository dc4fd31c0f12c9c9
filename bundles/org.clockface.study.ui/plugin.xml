<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.clockface.simulation.perspective">
      <view id="org.clockface.study.settings" relationship="stack" relative="org.clockface.simulation.settings" closeable="false"/>
      <view id="org.clockface.study.result" relationship="stack" relative="org.clockface.simulation.result" closeable="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.study.settings" name="%Study" category="org.clockface" icon="icons/study.svg" class="org.clockface.study.ui.internal.StudyAnalysis:settings"/>
    <view id="org.clockface.study.result" name="%Verdict" category="org.clockface" icon="icons/study.svg" class="org.clockface.study.ui.internal.StudyAnalysis:result"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.study.run" name="%RunTheStudy"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.study.run" class="org.clockface.study.ui.internal.StudyAnalysis:run"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.study.run" sequence="F9" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.analysis?after=study">
      <command commandId="org.clockface.study.run" icon="icons/study.svg"/>
    </menuContribution>
  </extension>
</plugin>
