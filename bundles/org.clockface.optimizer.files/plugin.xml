<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="problem" name="%OptimizerProblem" fileExtension="json" class="org.clockface.optimizer.files.ProblemExporter"/>
  </extension>
</plugin>
