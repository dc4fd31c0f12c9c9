<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.clockface.timetable.grid" name="%Timetable" category="org.clockface" icon="icons/grid.svg" class="org.clockface.timetable.ui.internal.GridView"/>
    <view id="org.clockface.timetable.diagram" name="%TimeDistance" category="org.clockface" icon="icons/diagram.svg" class="org.clockface.timetable.ui.internal.DiagramView"/>
    <view id="org.clockface.timetable.blocks" name="%Blocks" category="org.clockface" icon="icons/grid.svg" class="org.clockface.timetable.ui.internal.BlocksView"/>
  </extension>
</plugin>
