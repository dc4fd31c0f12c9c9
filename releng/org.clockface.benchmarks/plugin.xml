<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.clockface.benchmarks.EditorBenchmark"/>
  </extension>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.benchmarks.ImportBenchmark"/>
    <command class="org.clockface.benchmarks.RegularityBenchmark"/>
    <command class="org.clockface.benchmarks.OptimizerBenchmark"/>
    <command class="org.clockface.benchmarks.RetimingBenchmark"/>
    <command class="org.clockface.benchmarks.SimulationBenchmark"/>
    <command class="org.clockface.benchmarks.MeasurementsBenchmark"/>
  </extension>
</plugin>
