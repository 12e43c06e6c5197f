<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="lattices" name="Lattices" schema="schema/lattices.exsd"/>
  <extension-point id="potentials" name="Potentials" schema="schema/potentials.exsd"/>
  <extension-point id="functionals" name="Functionals" schema="schema/functionals.exsd"/>
  <extension-point id="methods" name="Methods" schema="schema/methods.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="atoms" name="Atoms" schema="schema/atoms.exsd"/>
  <extension-point id="exchanges" name="Exchanges" schema="schema/exchanges.exsd"/>
  <extension-point id="dielectrics" name="Dielectrics" schema="schema/dielectrics.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
</plugin>
