<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.timetable.grid" name="Timetable" category="org.clockface" icon="icons/grid.svg" class="org.clockface.timetable.ui.internal.GridView"/>
    <view id="org.clockface.timetable.diagram" name="Time-Distance" category="org.clockface" icon="icons/diagram.svg" class="org.clockface.timetable.ui.internal.DiagramView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.clockface.network.perspective">
      <view id="org.clockface.timetable.grid" relative="org.clockface.ui.problems" relationship="stack" closeable="false"/>
      <view id="org.clockface.timetable.diagram" relative="org.clockface.ui.problems" relationship="stack" closeable="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
