<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.potentials">
    <component name="selfconsistent" class="org.herring.potentials.SelfConsistent"/>
    <component name="empty" class="org.herring.potentials.EmptyLattice"/>
  </extension>
  <extension point="org.herring.api.functionals">
    <component name="lda" class="org.herring.potentials.xc.Standard:LDA"/>
    <component name="pbe" class="org.herring.potentials.xc.Standard:PBE"/>
    <component name="pbesol" class="org.herring.potentials.xc.Standard:PBESOL"/>
    <component name="revpbe" class="org.herring.potentials.xc.Standard:REVPBE"/>
    <component name="rpbe" class="org.herring.potentials.xc.Standard:RPBE"/>
    <component name="blyp" class="org.herring.potentials.xc.Standard:BLYP"/>
    <component name="pw92" class="org.herring.potentials.xc.Standard:LDA"/>
    <component name="pz81" class="org.herring.potentials.xc.Standard:PZ81"/>
    <component name="vwn5" class="org.herring.potentials.xc.Standard:VWN5"/>
    <component name="hedinLundqvist" class="org.herring.potentials.xc.Standard:HEDIN_LUNDQVIST"/>
    <component name="wigner" class="org.herring.potentials.xc.Standard:WIGNER"/>
    <component name="xalpha" class="org.herring.potentials.xc.XAlpha"/>
    <component name="formula" class="org.herring.potentials.xc.FormulaFunctional"/>
  </extension>
</plugin>
