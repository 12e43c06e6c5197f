<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.lattices">
    <component name="vectors" class="org.herring.structures.lattice.LatticeVectors"/>
    <component name="sc" class="org.herring.structures.lattice.BravaisLattice:CUBIC,PRIMITIVE"/>
    <component name="cubic" class="org.herring.structures.lattice.BravaisLattice:CUBIC,PRIMITIVE"/>
    <component name="fcc" class="org.herring.structures.lattice.BravaisLattice:CUBIC,FACE"/>
    <component name="bcc" class="org.herring.structures.lattice.BravaisLattice:CUBIC,BODY"/>
    <component name="hexagonal" class="org.herring.structures.lattice.BravaisLattice:HEXAGONAL,PRIMITIVE"/>
    <component name="rhombohedral" class="org.herring.structures.lattice.BravaisLattice:RHOMBOHEDRAL,PRIMITIVE"/>
    <component name="tetragonal" class="org.herring.structures.lattice.BravaisLattice:TETRAGONAL,PRIMITIVE"/>
    <component name="bct" class="org.herring.structures.lattice.BravaisLattice:TETRAGONAL,BODY"/>
    <component name="orthorhombic" class="org.herring.structures.lattice.BravaisLattice:ORTHORHOMBIC,PRIMITIVE"/>
    <component name="orthorhombicF" class="org.herring.structures.lattice.BravaisLattice:ORTHORHOMBIC,FACE"/>
    <component name="orthorhombicI" class="org.herring.structures.lattice.BravaisLattice:ORTHORHOMBIC,BODY"/>
    <component name="orthorhombicC" class="org.herring.structures.lattice.BravaisLattice:ORTHORHOMBIC,BASE"/>
    <component name="monoclinic" class="org.herring.structures.lattice.BravaisLattice:MONOCLINIC,PRIMITIVE"/>
    <component name="monoclinicC" class="org.herring.structures.lattice.BravaisLattice:MONOCLINIC,BASE"/>
    <component name="triclinic" class="org.herring.structures.lattice.BravaisLattice:TRICLINIC,PRIMITIVE"/>
  </extension>
  <extension point="org.herring.api.importers">
    <component name="cif" class="org.herring.structures.file.CifImporter"/>
    <component name="poscar" class="org.herring.structures.file.PoscarImporter"/>
    <component name="espresso" class="org.herring.structures.code.CodeImporter:ESPRESSO"/>
    <component name="xyz" class="org.herring.structures.code.CodeImporter:XYZ"/>
    <component name="xsf" class="org.herring.structures.code.CodeImporter:XSF"/>
    <component name="aims" class="org.herring.structures.code.CodeImporter:AIMS"/>
    <component name="castep" class="org.herring.structures.code.CodeImporter:CASTEP"/>
    <component name="wien2k" class="org.herring.structures.code.CodeImporter:WIEN2K"/>
    <component name="elk" class="org.herring.structures.code.CodeImporter:ELK"/>
    <component name="wannier90" class="org.herring.structures.code.CodeImporter:WANNIER90"/>
  </extension>
</plugin>
