<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.clockface.cli.internal.CliApplication"/></application>
  </extension>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.cli.internal.ImportCommand" word="import"/>
    <command class="org.clockface.cli.internal.ExportCommand" word="export"/>
    <command class="org.clockface.cli.internal.InfoCommand" word="info"/>
    <command class="org.clockface.cli.internal.ValidateCommand" word="validate"/>
    <command class="org.clockface.cli.internal.AnalyseCommand" word="analyse"/>
    <command class="org.clockface.cli.internal.UpdateCommand" word="update"/>
  </extension>
</plugin>
