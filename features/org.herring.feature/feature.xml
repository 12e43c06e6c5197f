<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.herring.feature" label="Herring" version="0.1.0.qualifier">
  <description>An IDE and a command line for the electronic bands of crystals.</description>
  <license url="https://opensource.org/license/mit">MIT License</license>
  <plugin id="org.herring.numerics" version="0.0.0"/>
  <plugin id="org.herring.crystal" version="0.0.0"/>
  <plugin id="org.herring.api" version="0.0.0"/>
  <plugin id="org.herring.structures" version="0.0.0"/>
  <plugin id="org.herring.xc" version="0.0.0"/>
  <plugin id="org.herring.atom" version="0.0.0"/>
  <plugin id="org.herring.analysis" version="0.0.0"/>
  <plugin id="org.herring.engine" version="0.0.0"/>
  <plugin id="org.herring.lcao" version="0.0.0"/>
  <plugin id="org.herring.classic" version="0.0.0"/>
  <plugin id="org.herring.formats" version="0.0.0"/>
  <plugin id="org.herring.language" version="0.0.0"/>
  <plugin id="org.herring.runner" version="0.0.0"/>
  <plugin id="org.herring.cli" version="0.0.0"/>
  <plugin id="org.herring.ui" version="0.0.0"/>
</feature>
