<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.herring.api.analyses">
    <component name="bands" class="org.herring.analysis.BandsAlongPath"/>
    <component name="levels" class="org.herring.analysis.LevelsAtPoints"/>
    <component name="dos" class="org.herring.analysis.DensityOfStates"/>
    <component name="masses" class="org.herring.analysis.EffectiveMasses"/>
    <component name="eos" class="org.herring.analysis.EquationOfState"/>
    <component name="transitions" class="org.herring.analysis.Transitions"/>
    <component name="report" class="org.herring.analysis.ReportedValues"/>
    <component name="curve" class="org.herring.analysis.FormulaCurve"/>
  </extension>
</plugin>
