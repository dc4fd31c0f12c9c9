<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.clockface.analysis.analyses">
    <analysis id="waiting" name="Waiting Time" class="org.example.waiting.WaitingAnalysis"
        description="Works out how long passengers wait who come to a platform at random."/>
  </extension>
  <extension point="org.clockface.analysis.overlays">
    <overlay name="Waiting Time" class="org.example.waiting.WaitingOverlay"/>
  </extension>
  <extension point="org.clockface.cli.commands">
    <command class="org.example.waiting.WaitingCommand"/>
  </extension>
</plugin>
