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
  </extension>
  <extension point="org.herring.api.analyses">
    <component name="bands" class="org.herring.engine.analysis.BandsAlongPath"/>
    <component name="levels" class="org.herring.engine.analysis.LevelsAtPoints"/>
    <component name="dos" class="org.herring.engine.analysis.DensityOfStates"/>
  </extension>
</plugin>
