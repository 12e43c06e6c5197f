<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.methods">
    <component name="tightBinding" class="org.herring.lcao.tightbinding.TightBinding"/>
    <component name="wannier" class="org.herring.lcao.wannier.WannierMethod"/>
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="wannier" class="org.herring.lcao.wannier.WannierAnalysis"/>
  </extension>
</plugin>
