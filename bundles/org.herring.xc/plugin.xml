<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.functionals">
    <component name="lda" class="org.herring.xc.StandardFunctional:LDA"/>
    <component name="pbe" class="org.herring.xc.StandardFunctional:PBE"/>
    <component name="pbesol" class="org.herring.xc.StandardFunctional:PBESOL"/>
    <component name="revpbe" class="org.herring.xc.StandardFunctional:REVPBE"/>
    <component name="rpbe" class="org.herring.xc.StandardFunctional:RPBE"/>
    <component name="blyp" class="org.herring.xc.StandardFunctional:BLYP"/>
    <component name="pw92" class="org.herring.xc.StandardFunctional:LDA"/>
    <component name="pz81" class="org.herring.xc.StandardFunctional:PZ81"/>
    <component name="vwn5" class="org.herring.xc.StandardFunctional:VWN5"/>
    <component name="hedinLundqvist" class="org.herring.xc.StandardFunctional:HEDIN_LUNDQVIST"/>
    <component name="wigner" class="org.herring.xc.StandardFunctional:WIGNER"/>
    <component name="xalpha" class="org.herring.xc.XAlpha"/>
    <component name="formula" class="org.herring.xc.FormulaFunctional"/>
  </extension>
</plugin>
