<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.clockface.network.editor" name="%Network" extensions="clockface" default="true"
        icon="icons/network.svg" class="org.clockface.network.ui.internal.NetworkEditor"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.clockface.network.perspective" name="%Network" icon="icons/network.svg"
        class="org.clockface.network.ui.internal.NetworkPerspective"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.clockface.network.isOpen">
      <with variable="activeEditorId"><equals value="org.clockface.network.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.network.zoomIn" name="%ZoomIn"/>
    <command id="org.clockface.network.zoomOut" name="%ZoomOut"/>
    <command id="org.clockface.network.fit" name="%FitToWindow"/>
    <command id="org.clockface.network.schematic" name="%SchematicMap"/>
    <command id="org.clockface.network.layOut" name="%LayOutTheSchematicMap"/>
    <command id="org.clockface.network.snap" name="%SnapToGrid"/>
    <command id="org.clockface.network.tiles" name="%MapTiles"/>
    <command id="org.clockface.network.filter" name="%FilterLines"/>
    <command id="org.clockface.network.find" name="%FindAStationOrLine"/>
    <command id="org.clockface.network.svg" name="%ExportTheMapAsSvg"/>
    <command id="org.clockface.network.png" name="%ExportTheMapAsPng"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.network.schematic" class="org.clockface.network.ui.internal.ViewHandler:schematic">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.layOut" class="org.clockface.network.ui.internal.ViewHandler:layOut">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.snap" class="org.clockface.network.ui.internal.ViewHandler:snap">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.filter" class="org.clockface.network.ui.internal.ViewHandler:filter">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.tiles" class="org.clockface.network.ui.internal.ViewHandler:tiles">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.find" class="org.clockface.network.ui.internal.ViewHandler:find">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.svg" class="org.clockface.network.ui.internal.ViewHandler:svg">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.png" class="org.clockface.network.ui.internal.ViewHandler:png">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.zoomIn" class="org.clockface.network.ui.internal.ViewHandler:zoomIn">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.zoomOut" class="org.clockface.network.ui.internal.ViewHandler:zoomOut">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.clockface.network.fit" class="org.clockface.network.ui.internal.ViewHandler:fit">
      <activeWhen><reference definitionId="org.clockface.network.isOpen"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.network.zoomIn" sequence="M1++" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.network.zoomOut" sequence="M1+-" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.network.fit" sequence="M1+0" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.network.filter" sequence="M1+L" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.network.find" sequence="M1+F" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.network.schematic" sequence="M1+G" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.file?after=export">
      <command commandId="org.clockface.network.svg"/>
      <command commandId="org.clockface.network.png"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.clockface.menu.edit?after=find">
      <command commandId="org.clockface.network.find"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.clockface.menu.view?after=map">
      <command commandId="org.clockface.network.zoomIn" icon="icons/zoom-in.svg"/>
      <command commandId="org.clockface.network.zoomOut" icon="icons/zoom-out.svg"/>
      <command commandId="org.clockface.network.fit" icon="icons/fit.svg"/>
      <separator name="kind" visible="true"/>
      <command commandId="org.clockface.network.schematic" icon="icons/schematic.svg" style="toggle"/>
      <command commandId="org.clockface.network.filter" icon="icons/filter.svg"/>
      <command commandId="org.clockface.network.layOut"/>
      <command commandId="org.clockface.network.snap" style="toggle"/>
      <command commandId="org.clockface.network.tiles"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.clockface.toolbar?after=map">
      <command commandId="org.clockface.network.zoomIn" icon="icons/zoom-in.svg"/>
      <command commandId="org.clockface.network.zoomOut" icon="icons/zoom-out.svg"/>
      <command commandId="org.clockface.network.fit" icon="icons/fit.svg"/>
      <command commandId="org.clockface.network.schematic" icon="icons/schematic.svg" style="toggle"/>
      <command commandId="org.clockface.network.filter" icon="icons/filter.svg"/>
    </menuContribution>
  </extension>
</plugin>
