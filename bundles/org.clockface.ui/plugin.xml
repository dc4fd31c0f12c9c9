<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.clockface.ui.planInput" class="org.clockface.ui.plans.PlanInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.clockface" name="Clockface"/>
    <view id="org.clockface.ui.plans" name="Plans" category="org.clockface" icon="icons/plan.svg" class="org.clockface.ui.internal.PlansView"/>
    <view id="org.clockface.ui.properties" name="Properties" category="org.clockface" icon="icons/properties.svg" class="org.clockface.ui.internal.PropertiesView"/>
    <view id="org.clockface.ui.problems" name="Problems" category="org.clockface" icon="icons/problems.svg" class="org.clockface.ui.internal.ProblemsView"/>
  </extension>
  <extension id="problem" name="Plan Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="elements"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.clockface.ui.open" name="Open Plan" defaultHandler="org.clockface.ui.internal.OpenHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.clockface.ui.import" name="Import a Timetable">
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
    <key commandId="org.clockface.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.clockface.ui.import" sequence="M1+I" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
