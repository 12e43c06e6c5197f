<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.importers">
    <component name="cif" class="org.herring.formats.structure.CifImporter"/>
    <component name="poscar" class="org.herring.formats.structure.PoscarImporter"/>
  </extension>
</plugin>
