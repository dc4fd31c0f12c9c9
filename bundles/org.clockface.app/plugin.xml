<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.clockface.app.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Clockface" application="org.clockface.app.application">
      <property name="appName" value="Clockface"/>
      <property name="windowImages" value="icons/clockface.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.clockface.app.welcome" name="Welcome" icon="icons/clockface.svg" class="org.clockface.app.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.app.welcome" name="Welcome" defaultHandler="org.clockface.app.internal.WelcomeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.clockface.menu.file" label="File" mnemonic="F">
        <separator name="new"/>
        <command commandId="org.eclipse.ui.newWizard" label="New Plan…" mnemonic="N" icon="platform:/plugin/org.clockface.ui/icons/new.svg"/>
        <command commandId="org.clockface.ui.open" label="Open…" mnemonic="O" icon="platform:/plugin/org.clockface.ui/icons/open.svg"/>
        <command commandId="org.clockface.ui.import" label="Import…" mnemonic="I" icon="platform:/plugin/org.clockface.ui/icons/import.svg"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.clockface.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.rename" mnemonic="N"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
      </menu>
      <menu id="org.clockface.menu.view" label="View" mnemonic="V">
        <separator name="map"/>
        <separator name="window" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset the Window Layout…"/>
      </menu>
      <menu id="org.clockface.menu.analysis" label="Analysis" mnemonic="A">
        <separator name="regularity"/>
        <separator name="optimizer"/>
        <separator name="simulation"/>
        <separator name="study" visible="true"/>
      </menu>
      <menu id="org.clockface.menu.help" label="Help" mnemonic="H">
        <command commandId="org.clockface.app.welcome" icon="icons/clockface.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.clockface.toolbar">
        <command commandId="org.eclipse.ui.newWizard" tooltip="New Plan" icon="platform:/plugin/org.clockface.ui/icons/new.svg"/>
        <command commandId="org.clockface.ui.open" icon="platform:/plugin/org.clockface.ui/icons/open.svg"/>
        <command commandId="org.clockface.ui.import" icon="platform:/plugin/org.clockface.ui/icons/import.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="map" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
