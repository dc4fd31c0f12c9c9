<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.exchange.importers">
    <importer name="Faulty" class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.exchange.exporters">
    <exporter format="faulty" name="Faulty" fileExtension="txt" class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.validation.rules">
    <rule id="faulty" name="Faulty" class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.analysis.analyses">
    <analysis id="faulty" name="Faulty" description="Fails." class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.analysis.overlays">
    <overlay name="Faulty" class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.optimizer.requirementTypes">
    <type id="faulty" name="Faulty" class="org.example.faulty.Faulty"/>
  </extension>
  <extension point="org.clockface.cli.commands">
    <command class="org.example.faulty.Faulty"/>
    <command class="org.example.faulty.Faulty$Namesake"/>
    <command class="org.example.faulty.Missing"/>
  </extension>
</plugin>
