<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.methods">
    <component name="freeElectrons" class="org.example.FreeElectronsMethod"/>
  </extension>
</plugin>
