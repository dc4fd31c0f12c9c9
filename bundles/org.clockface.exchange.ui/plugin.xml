<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.clockface.ui.import" class="org.clockface.exchange.ui.internal.ImportHandler"/>
  </extension>
</plugin>
