<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.potentials">
    <component name="selfconsistent" class="org.herring.engine.SelfConsistent"/>
    <component name="formula" class="org.herring.engine.PositionFormula"/>
  </extension>
  <extension point="org.herring.api.methods">
    <component name="opw" class="org.herring.engine.Opw"/>
  </extension>
</plugin>
