<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="frameworkStore" name="Framework Store" schema="schema/frameworkStore.exsd"/>
</plugin>
