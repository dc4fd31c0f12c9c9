<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.simulation.cli.SimulateCommand"/>
    <command class="org.clockface.simulation.cli.PunctualityCommand"/>
    <command class="org.clockface.simulation.cli.CalibrateCommand"/>
    <command class="org.clockface.simulation.cli.RunTimesCommand"/>
    <command class="org.clockface.simulation.cli.ClosureCommand"/>
    <command class="org.clockface.simulation.cli.FragilityCommand"/>
  </extension>
</plugin>
