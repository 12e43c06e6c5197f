<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.potentials">
    <component name="emptyCore" class="org.example.EmptyCorePotential"/>
  </extension>
</plugin>
