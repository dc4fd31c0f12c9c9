<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="requirementTypes" name="Requirement Types" schema="schema/requirementTypes.exsd"/>
  <extension point="org.clockface.optimizer.requirementTypes">
    <type id="rendezvous" name="%Rendezvous" least="%TimeToWalkMin" most="%LongestWaitMin"
        class="org.clockface.optimizer.derive.Rendezvous"/>
  </extension>
  <extension point="org.clockface.model.stationNames">
    <setting owner="org.clockface.optimizer" path="edits.requirements.from.station"/>
    <setting owner="org.clockface.optimizer" path="edits.requirements.from.towards"/>
    <setting owner="org.clockface.optimizer" path="edits.requirements.to.station"/>
    <setting owner="org.clockface.optimizer" path="edits.requirements.to.towards"/>
  </extension>
</plugin>
