<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.functionals">
    <component name="chachiyo" class="org.example.ChachiyoFunctional"/>
  </extension>
</plugin>
