<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.potentials">
    <component name="empty" class="org.herring.classic.potentials.EmptyLattice"/>
    <component name="superposed" class="org.herring.classic.potentials.Superposed"/>
    <component name="radial" class="org.herring.classic.potentials.RadialFormula"/>
    <component name="wignerSeitz" class="org.herring.classic.potentials.RadialFormula:sphere"/>
    <component name="formFactor" class="org.herring.classic.potentials.FormFactors$Written"/>
    <component name="fourierTable" class="org.herring.classic.potentials.FormFactors$Tabulated"/>
    <component name="squareWells" class="org.herring.classic.chain.SquareWells"/>
    <component name="periodic" class="org.herring.classic.chain.ChainFormula"/>
  </extension>
  <extension point="org.herring.api.methods">
    <component name="classicOpw" class="org.herring.classic.opw.ClassicOpw"/>
    <component name="kronigPenney" class="org.herring.classic.chain.KronigPenney"/>
    <component name="chainWaves" class="org.herring.classic.chain.ChainWaves"/>
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="secular" class="org.herring.classic.opw.SecularAnalysis"/>
    <component name="coefficients" class="org.herring.classic.opw.FourierCoefficients"/>
    <component name="rays" class="org.herring.classic.opw.RayAnalysis"/>
    <component name="emission" class="org.herring.classic.opw.Emission"/>
    <component name="blochSums" class="org.herring.classic.opw.BlochSums"/>
    <component name="orbitals" class="org.herring.classic.opw.AtomAnalyses$Orbitals"/>
    <component name="trialOrbital" class="org.herring.classic.opw.AtomAnalyses$Trial"/>
    <component name="profile" class="org.herring.classic.opw.AtomAnalyses$Profile"/>
    <component name="standingWaves" class="org.herring.classic.standing.StandingWaves"/>
    <component name="standingDensity" class="org.herring.classic.standing.StandingDensity"/>
    <component name="standingGreen" class="org.herring.classic.standing.StandingGreen"/>
    <component name="standingCounts" class="org.herring.classic.standing.StandingCounts"/>
    <component name="nearlyFreeBand" class="org.herring.classic.chain.NearlyFreeBand"/>
    <component name="trialWannier" class="org.herring.classic.chain.TrialWannier"/>
  </extension>
  <extension point="org.herring.api.atoms">
    <component name="hermanSkillman" class="org.herring.classic.potentials.SolvedAtoms$HermanSkillman"/>
    <component name="hartreeFock" class="org.herring.classic.potentials.SolvedAtoms$HartreeFock"/>
    <component name="given" class="org.herring.classic.potentials.GivenAtoms"/>
  </extension>
  <extension point="org.herring.api.exchanges">
    <component name="slater" class="org.herring.classic.potentials.Exchanges$Slater"/>
    <component name="fock" class="org.herring.classic.potentials.Exchanges$Fock"/>
    <component name="cohsex" class="org.herring.classic.potentials.Exchanges$Cohsex"/>
  </extension>
  <extension point="org.herring.api.dielectrics">
    <component name="lipariFowler" class="org.herring.classic.potentials.Dielectrics$TwoParameters"/>
    <component name="formula" class="org.herring.classic.potentials.Dielectrics$Written"/>
  </extension>
  <extension point="org.herring.api.lattices">
    <component name="chain" class="org.herring.classic.chain.Chain"/>
  </extension>
</plugin>
