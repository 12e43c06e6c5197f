<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.potentials">
    <component name="selfconsistent" class="org.herring.potentials.SelfConsistent"/>
    <component name="empty" class="org.herring.potentials.EmptyLattice"/>
  </extension>
  <extension point="org.herring.api.functionals">
    <component name="lda" class="org.herring.potentials.xc.Lda"/>
    <component name="pbe" class="org.herring.potentials.xc.Pbe"/>
  </extension>
</plugin>
