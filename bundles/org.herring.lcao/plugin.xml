<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.lattices">
    <component name="chain" class="org.herring.lcao.chain.Chain"/>
  </extension>
  <extension point="org.herring.api.potentials">
    <component name="squareWells" class="org.herring.lcao.chain.SquareWells"/>
    <component name="periodic" class="org.herring.lcao.chain.PeriodicFormula"/>
  </extension>
  <extension point="org.herring.api.methods">
    <component name="tightBinding" class="org.herring.lcao.tightbinding.TightBinding"/>
    <component name="wannier" class="org.herring.lcao.wannier.WannierMethod"/>
    <component name="kronigPenney" class="org.herring.lcao.chain.KronigPenney"/>
    <component name="chainWaves" class="org.herring.lcao.chain.ChainWaves"/>
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="standingWaves" class="org.herring.lcao.standing.StandingWaves"/>
    <component name="standingDensity" class="org.herring.lcao.standing.StandingDensity"/>
    <component name="standingGreen" class="org.herring.lcao.standing.StandingGreen"/>
    <component name="standingCounts" class="org.herring.lcao.standing.StandingCounts"/>
    <component name="wannier" class="org.herring.lcao.wannier.WannierAnalysis"/>
    <component name="nearlyFreeBand" class="org.herring.lcao.chain.NearlyFreeBand"/>
    <component name="trialWannier" class="org.herring.lcao.chain.TrialWannier"/>
  </extension>
</plugin>
