<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.cli.commands">
    <command class="org.clockface.optimizer.cli.OptimizeCommand"/>
    <command class="org.clockface.optimizer.cli.RetimeCommand"/>
  </extension>
</plugin>
