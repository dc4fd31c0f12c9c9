<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.clockface.cli.internal.CliApplication"/></application>
  </extension>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.cli.internal.ImportCommand"/>
    <command class="org.clockface.cli.internal.ExportCommand"/>
    <command class="org.clockface.cli.internal.InfoCommand"/>
    <command class="org.clockface.cli.internal.ValidateCommand"/>
    <command class="org.clockface.cli.internal.AnalyseCommand"/>
    <command class="org.clockface.cli.internal.UpdateCommand"/>
  </extension>
</plugin>
