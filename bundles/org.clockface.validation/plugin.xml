<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="rules" name="Validation Rules" schema="schema/rules.exsd"/>
  <extension point="org.clockface.validation.rules">
    <rule id="brokenRoute" name="Broken route" class="org.clockface.validation.internal.BrokenRoutes"/>
    <rule id="unusableType" name="Unusable type" class="org.clockface.validation.internal.UnusableTypes"/>
    <rule id="singleTrack" name="Single track" class="org.clockface.validation.internal.SingleTrackOverlaps"/>
    <rule id="blockOverlap" name="Block" class="org.clockface.validation.internal.BlockOverlaps"/>
    <rule id="runTime" name="Run time" class="org.clockface.validation.internal.RunTimes"/>
    <rule id="platformOverlap" name="Platform" class="org.clockface.validation.internal.PlatformOverlaps"/>
    <rule id="duplicateTrip" name="Duplicate trip" class="org.clockface.validation.internal.DuplicateTrips"/>
  </extension>
</plugin>
