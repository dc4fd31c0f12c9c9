<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.simulation.cli.SimulateCommand" word="simulate"/>
    <command class="org.clockface.simulation.cli.PunctualityCommand" word="punctuality"/>
    <command class="org.clockface.simulation.cli.CalibrateCommand" word="calibrate"/>
    <command class="org.clockface.simulation.cli.RunTimesCommand" word="runtimes"/>
    <command class="org.clockface.simulation.cli.ClosureCommand" word="closure"/>
    <command class="org.clockface.simulation.cli.FragilityCommand" word="fragility"/>
  </extension>
</plugin>
