<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.clockface.ui.planInput" class="org.clockface.ui.plans.PlanInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.clockface" name="Clockface"/>
    <view id="org.clockface.ui.plans" name="%Plans" category="org.clockface" icon="icons/plan.svg" class="org.clockface.ui.internal.PlansView"/>
    <view id="org.clockface.ui.problems" name="%Problems" category="org.clockface" icon="icons/problems.svg" class="org.clockface.ui.internal.ProblemsView"/>
    <view id="org.clockface.ui.contributed" name="%Analysis" category="org.clockface" icon="icons/analysis.svg" allowMultiple="true"
        class="org.clockface.ui.analysis.ContributedView"/>
  </extension>
  <extension id="problem" name="Plan Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="elements"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.ui.open" name="%OpenPlan" defaultHandler="org.clockface.ui.internal.OpenHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.clockface.ui.import" name="%ImportATimetable">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.newWizard" class="org.clockface.ui.internal.NewPlanHandler">
      <!-- Any condition ranks this above the platform's own handler. -->
      <activeWhen><with variable="activeContexts"><iterate operator="or"><equals value="org.eclipse.ui.contexts.dialogAndWindow"/></iterate></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.clockface.ui.internal.UndoHandler"/>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.clockface.ui.internal.UndoHandler:redo"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent, so that none of the keys of an IDE apply. -->
    <scheme id="org.clockface.keys" name="Clockface"/>
    <key commandId="org.eclipse.ui.newWizard" sequence="M1+N" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.file.save" sequence="M1+S" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.undo" sequence="M1+Z" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.copy" sequence="M1+C" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.paste" sequence="M1+V" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.selectAll" sequence="M1+A" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.delete" sequence="DEL" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.edit.delete" sequence="BS" schemeId="org.clockface.keys" platform="cocoa"/>
    <key commandId="org.eclipse.ui.edit.rename" sequence="F2" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.window.maximizePart" sequence="M1+M" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.window.nextPerspective" sequence="M1+F8" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.window.nextView" sequence="M1+F7" schemeId="org.clockface.keys"/>
    <key commandId="org.eclipse.ui.window.activateEditor" sequence="F12" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.ui.open" sequence="M1+O" schemeId="org.clockface.keys"/>
    <key commandId="org.clockface.ui.import" sequence="M1+I" schemeId="org.clockface.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.clockface.menu.analysis?after=further">
      <dynamic id="org.clockface.ui.analyses" class="org.clockface.ui.analysis.AnalysisMenu"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.clockface.menu.view?after=overlay">
      <menu id="org.clockface.menu.overlay" label="%Overlay" mnemonic="%OverlayMnemonic">
        <dynamic id="org.clockface.ui.overlays" class="org.clockface.ui.internal.OverlayMenu"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IViewPart" class="org.clockface.ui.internal.EditorBehindView">
      <adapter type="org.eclipse.ui.part.IContributedContentsView"/>
    </factory>
  </extension>
</plugin>
