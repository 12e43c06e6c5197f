<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.herring.feature"><category name="herring"/></feature>
  <feature id="org.herring.platform.feature"><category name="herring"/></feature>
  <category-def name="herring" label="Herring"/>
</site>
