<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.importers">
    <component name="cellFile" class="org.example.CellFileImporter"/>
  </extension>
</plugin>
