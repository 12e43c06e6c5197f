<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.methods">
    <component name="tightBinding" class="org.herring.lcao.tightbinding.TightBinding"/>
    <component name="wannier" class="org.herring.lcao.wannier.WannierMethod"/>
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="standingWaves" class="org.herring.lcao.standing.StandingWaves"/>
    <component name="standingDensity" class="org.herring.lcao.standing.StandingDensity"/>
    <component name="standingGreen" class="org.herring.lcao.standing.StandingGreen"/>
    <component name="standingCounts" class="org.herring.lcao.standing.StandingCounts"/>
    <component name="wannier" class="org.herring.lcao.wannier.WannierAnalysis"/>
  </extension>
</plugin>
