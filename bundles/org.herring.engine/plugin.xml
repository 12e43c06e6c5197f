<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.lattices">
    <component name="vectors" class="org.herring.engine.lattice.Vectors"/>
    <component name="sc" class="org.herring.engine.lattice.Bravais:CUBIC,PRIMITIVE"/>
    <component name="cubic" class="org.herring.engine.lattice.Bravais:CUBIC,PRIMITIVE"/>
    <component name="fcc" class="org.herring.engine.lattice.Bravais:CUBIC,FACE"/>
    <component name="bcc" class="org.herring.engine.lattice.Bravais:CUBIC,BODY"/>
    <component name="hexagonal" class="org.herring.engine.lattice.Bravais:HEXAGONAL,PRIMITIVE"/>
    <component name="rhombohedral" class="org.herring.engine.lattice.Bravais:RHOMBOHEDRAL,PRIMITIVE"/>
    <component name="tetragonal" class="org.herring.engine.lattice.Bravais:TETRAGONAL,PRIMITIVE"/>
    <component name="bct" class="org.herring.engine.lattice.Bravais:TETRAGONAL,BODY"/>
    <component name="orthorhombic" class="org.herring.engine.lattice.Bravais:ORTHORHOMBIC,PRIMITIVE"/>
    <component name="orthorhombicF" class="org.herring.engine.lattice.Bravais:ORTHORHOMBIC,FACE"/>
    <component name="orthorhombicI" class="org.herring.engine.lattice.Bravais:ORTHORHOMBIC,BODY"/>
    <component name="orthorhombicC" class="org.herring.engine.lattice.Bravais:ORTHORHOMBIC,BASE"/>
    <component name="monoclinic" class="org.herring.engine.lattice.Bravais:MONOCLINIC,PRIMITIVE"/>
    <component name="monoclinicC" class="org.herring.engine.lattice.Bravais:MONOCLINIC,BASE"/>
    <component name="triclinic" class="org.herring.engine.lattice.Bravais:TRICLINIC,PRIMITIVE"/>
  </extension>
  <extension point="org.herring.api.methods">
    <component name="opw" class="org.herring.engine.Opw"/>
    <component name="classicOpw" class="org.herring.engine.classic.ClassicOpw"/>
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="bands" class="org.herring.engine.analysis.BandsAlongPath"/>
    <component name="levels" class="org.herring.engine.analysis.LevelsAtPoints"/>
    <component name="dos" class="org.herring.engine.analysis.DensityOfStates"/>
    <component name="masses" class="org.herring.engine.analysis.Masses"/>
    <component name="eos" class="org.herring.engine.analysis.EquationOfState"/>
    <component name="transitions" class="org.herring.engine.analysis.Transitions"/>
    <component name="report" class="org.herring.engine.analysis.Stated$Numbers"/>
    <component name="curve" class="org.herring.engine.analysis.Stated$Curve"/>
    <component name="functionalBench" class="org.herring.engine.xc.FunctionalBench"/>
    <component name="secular" class="org.herring.engine.classic.SecularAnalysis"/>
    <component name="coefficients" class="org.herring.engine.classic.Coefficients"/>
    <component name="rays" class="org.herring.engine.classic.RayAnalysis"/>
    <component name="emission" class="org.herring.engine.classic.Emission"/>
    <component name="blochSums" class="org.herring.engine.classic.BlochSums"/>
    <component name="orbitals" class="org.herring.engine.classic.AtomAnalyses$Orbitals"/>
    <component name="trialOrbital" class="org.herring.engine.classic.AtomAnalyses$Trial"/>
    <component name="profile" class="org.herring.engine.classic.AtomAnalyses$Profile"/>
  </extension>
  <extension point="org.herring.api.potentials">
    <component name="superposed" class="org.herring.engine.frozen.Superposed"/>
    <component name="radial" class="org.herring.engine.frozen.RadialFormula"/>
    <component name="wignerSeitz" class="org.herring.engine.frozen.RadialFormula:sphere"/>
    <component name="formFactor" class="org.herring.engine.frozen.FormFactors$Written"/>
    <component name="fourierTable" class="org.herring.engine.frozen.FormFactors$Tabulated"/>
  </extension>
  <extension point="org.herring.api.atoms">
    <component name="hermanSkillman" class="org.herring.engine.frozen.SolvedAtoms$HermanSkillman"/>
    <component name="hartreeFock" class="org.herring.engine.frozen.SolvedAtoms$HartreeFock"/>
    <component name="given" class="org.herring.engine.frozen.GivenAtoms"/>
  </extension>
  <extension point="org.herring.api.exchanges">
    <component name="slater" class="org.herring.engine.frozen.Exchanges$Slater"/>
    <component name="fock" class="org.herring.engine.frozen.Exchanges$Fock"/>
    <component name="cohsex" class="org.herring.engine.frozen.Exchanges$Cohsex"/>
  </extension>
  <extension point="org.herring.api.dielectrics">
    <component name="lipariFowler" class="org.herring.engine.frozen.Dielectrics$TwoParameters"/>
    <component name="formula" class="org.herring.engine.frozen.Dielectrics$Written"/>
  </extension>
</plugin>
