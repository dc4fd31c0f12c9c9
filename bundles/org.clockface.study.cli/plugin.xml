<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.study.cli.StudyCommand" word="study"/>
    <command class="org.clockface.study.cli.ExampleCommand" word="example"/>
  </extension>
</plugin>
