<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.ui.import" class="org.clockface.exchange.ui.internal.ImportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.exchange.export" name="%Export" defaultHandler="org.clockface.exchange.ui.internal.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.file?after=export">
      <command commandId="org.clockface.exchange.export" mnemonic="%ExchangeExportMnemonic" icon="platform:/plugin/org.clockface.ui/icons/export.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.exchange.export" sequence="M1+E" schemeId="org.clockface.keys"/>
  </extension>
</plugin>
