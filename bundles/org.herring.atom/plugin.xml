<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.analyses">
    <component name="functionalBench" class="org.herring.atom.bench.FunctionalBench"/>
  </extension>
</plugin>
