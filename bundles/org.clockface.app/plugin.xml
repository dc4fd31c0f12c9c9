<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.clockface.app.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Clockface" application="org.clockface.app.application">
      <property name="appName" value="Clockface"/>
      <property name="windowImages" value="icons/clockface.svg,icons/clockface64.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.clockface.app.welcome" name="%Welcome" icon="icons/clockface.svg" class="org.clockface.app.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.app.welcome" name="%Welcome" defaultHandler="org.clockface.app.internal.WelcomeHandler"/>
    <command id="org.clockface.app.manual" name="%HelpForThisPerspective" defaultHandler="org.clockface.app.internal.ManualHandler">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.clockface.app.internal.AboutHandler">
      <!-- Any condition ranks this above the platform's own handler. -->
      <activeWhen>
        <with variable="activeContexts">
          <iterate operator="or"><equals value="org.eclipse.ui.contexts.dialogAndWindow"/></iterate>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.clockface.app.manual" sequence="F1" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.clockface.menu.file" label="%File" mnemonic="%FileMnemonic">
        <separator name="new"/>
        <command commandId="org.eclipse.ui.newWizard" label="%NewPlan" mnemonic="%UiNewwizardMnemonic" icon="platform:/plugin/org.clockface.ui/icons/new.svg"/>
        <command commandId="org.clockface.ui.open" label="%Open" mnemonic="%UiOpenMnemonic" icon="platform:/plugin/org.clockface.ui/icons/open.svg"/>
        <command commandId="org.clockface.ui.import" label="%Import" mnemonic="%UiImportMnemonic" icon="platform:/plugin/org.clockface.ui/icons/import.svg"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="%Save" mnemonic="%UiFileSaveMnemonic" icon="platform:/plugin/org.clockface.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%SaveAs" mnemonic="%UiFileSaveasMnemonic" icon="platform:/plugin/org.clockface.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="%Close" mnemonic="%UiFileCloseMnemonic"/>
        <separator name="export" visible="true"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%Quit" mnemonic="%UiFileExitMnemonic"/>
      </menu>
      <menu id="org.clockface.menu.edit" label="%Edit" mnemonic="%EditMnemonic">
        <command commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.clockface.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.clockface.ui/icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy" label="%Copy" mnemonic="%UiEditCopyMnemonic" icon="platform:/plugin/org.clockface.ui/icons/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.paste" label="%Paste" mnemonic="%UiEditPasteMnemonic" icon="platform:/plugin/org.clockface.ui/icons/paste.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="%Delete" mnemonic="%UiEditDeleteMnemonic" icon="platform:/plugin/org.clockface.ui/icons/delete.svg"/>
        <command commandId="org.eclipse.ui.edit.rename" label="%Rename" mnemonic="%UiEditRenameMnemonic"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="%SelectAll" mnemonic="%UiEditSelectallMnemonic"/>
      </menu>
      <menu id="org.clockface.menu.view" label="%View" mnemonic="%ViewMnemonic">
        <separator name="map"/>
        <separator name="overlay"/>
        <separator name="perspectives" visible="true"/>
        <dynamic id="org.clockface.app.perspectives" class="org.clockface.app.internal.PerspectiveMenu"/>
        <separator name="window" visible="true"/>
        <menu id="org.clockface.menu.theme" label="%Theme" mnemonic="%ThemeMnemonic">
          <dynamic id="org.clockface.app.themes" class="org.clockface.app.internal.ThemeMenu"/>
        </menu>
        <menu id="org.clockface.menu.language" label="%Language">
          <dynamic id="org.clockface.app.languages" class="org.clockface.app.internal.LanguageMenu"/>
        </menu>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="%ResetTheWindowLayout"/>
      </menu>
      <menu id="org.clockface.menu.analysis" label="%Analysis" mnemonic="%AnalysisMnemonic">
        <separator name="regularity"/>
        <separator name="optimizer"/>
        <separator name="simulation"/>
        <separator name="study" visible="true"/>
        <separator name="further" visible="true"/>
      </menu>
      <menu id="org.clockface.menu.help" label="%Help" mnemonic="%HelpMnemonic">
        <command commandId="org.clockface.app.welcome" mnemonic="%AppWelcomeMnemonic" icon="icons/clockface.svg"/>
        <command commandId="org.clockface.app.manual" label="%Tutorial" mnemonic="%AppManualMnemonic"><parameter name="page" value="tutorial"/></command>
        <command commandId="org.clockface.app.manual" label="%Manual" mnemonic="%AppManualMnemonicLabel"><parameter name="page" value="../README"/></command>
        <command commandId="org.clockface.app.manual" mnemonic="%AppManualMnemonicLabelLabel"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="%AboutClockface" mnemonic="%UiHelpAboutactionMnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.clockface.toolbar">
        <command commandId="org.eclipse.ui.newWizard" tooltip="%NewPlanLabel" icon="platform:/plugin/org.clockface.ui/icons/new.svg"/>
        <command commandId="org.clockface.ui.open" icon="platform:/plugin/org.clockface.ui/icons/open.svg"/>
        <command commandId="org.clockface.ui.import" icon="platform:/plugin/org.clockface.ui/icons/import.svg"/>
        <command commandId="org.eclipse.ui.file.save" tooltip="%Save" icon="platform:/plugin/org.clockface.ui/icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.clockface.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.clockface.ui/icons/redo.svg"/>
        <separator name="map" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
    <stylesheet uri="css/dark-gtk.css" os="linux"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
