<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.optimizer.cli.OptimizeCommand" word="optimize"/>
    <command class="org.clockface.optimizer.cli.RetimeCommand" word="retime"/>
  </extension>
</plugin>
