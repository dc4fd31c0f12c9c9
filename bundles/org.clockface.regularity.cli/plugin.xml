<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.regularity.cli.FrameworkCommand" word="framework"/>
    <command class="org.clockface.regularity.cli.AssessCommand" word="assess"/>
  </extension>
</plugin>
