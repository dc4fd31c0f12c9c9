<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.clockface.network.editor" name="Network" extensions="clockface" default="true"
        icon="icons/network.svg" class="org.clockface.network.ui.internal.NetworkEditor"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.clockface.network.perspective" name="Network" icon="icons/network.svg"
        class="org.clockface.network.ui.internal.NetworkPerspective"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.clockface.network.isOpen">
      <with variable="activeEditorId"><equals value="org.clockface.network.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.network.zoomIn" name="Zoom In"/>
    <command id="org.clockface.network.zoomOut" name="Zoom Out"/>
    <command id="org.clockface.network.fit" name="Fit to Window"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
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
    <key commandId="org.clockface.network.zoomIn" sequence="M1++" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.clockface.network.zoomOut" sequence="M1+-" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.clockface.network.fit" sequence="M1+0" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.view?after=map">
      <command commandId="org.clockface.network.zoomIn" icon="icons/zoom-in.svg"/>
      <command commandId="org.clockface.network.zoomOut" icon="icons/zoom-out.svg"/>
      <command commandId="org.clockface.network.fit" icon="icons/fit.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.clockface.toolbar?after=map">
      <command commandId="org.clockface.network.zoomIn" icon="icons/zoom-in.svg"/>
      <command commandId="org.clockface.network.zoomOut" icon="icons/zoom-out.svg"/>
      <command commandId="org.clockface.network.fit" icon="icons/fit.svg"/>
    </menuContribution>
  </extension>
</plugin>
