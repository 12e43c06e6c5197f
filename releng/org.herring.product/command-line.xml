<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the product's lib folder, the plain class path of the command line, and checks its native libraries. -->
<project name="command-line" default="all">
  <!-- Java archives no class of a signed jar. -->
  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="${product}/lib/@{bundle}.jar" whenempty="fail">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/*.DSA">
          <fileset dir="${product}/plugins" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${product}/lib"/>
    <mkdir dir="${product}/lib"/>
    <unsigned bundle="com.google.gson"/>
    <unsigned bundle="com.google.guava"/>
    <unsigned bundle="com.google.guava.failureaccess"/>
    <unsigned bundle="com.google.inject"/>
    <unsigned bundle="picocli"/>
    <unsigned bundle="jakarta.inject.jakarta.inject-api"/>
    <unsigned bundle="org.antlr.runtime"/>
    <unsigned bundle="org.aopalliance"/>
    <unsigned bundle="org.apache.commons.math3"/>
    <unsigned bundle="org.apache.log4j"/>
    <unsigned bundle="org.eclipse.emf.common"/>
    <unsigned bundle="org.eclipse.emf.ecore"/>
    <unsigned bundle="org.eclipse.emf.ecore.xmi"/>
    <unsigned bundle="org.eclipse.equinox.common"/>
    <unsigned bundle="org.eclipse.equinox.registry"/>
    <unsigned bundle="org.eclipse.lsp4j"/>
    <unsigned bundle="org.eclipse.lsp4j.jsonrpc"/>
    <unsigned bundle="org.eclipse.osgi"/>
    <unsigned bundle="org.eclipse.xtext"/>
    <unsigned bundle="org.eclipse.xtext.ide"/>
    <unsigned bundle="org.eclipse.xtext.util"/>
    <unsigned bundle="org.eclipse.xtext.xbase.lib"/>
    <unsigned bundle="org.jtransforms"/>
    <unsigned bundle="org.visnow.jlargearrays"/>
    <copy todir="${product}/lib">
      <fileset dir="${product}/plugins" includes="org.herring.*.jar" excludes="org.herring.ui*"/>
    </copy>
    <copy todir="${product}/lib" flatten="true">
      <fileset dir="${product}/plugins" includes="org.herring.numerics_*/lib/*.jar"/>
    </copy>
    <zip destfile="${product}/lib/org.herring.numerics.jar">
      <mappedresources>
        <fileset dir="${product}/plugins" includes="org.herring.numerics_*/org/**"/>
        <cutdirsmapper dirs="1"/>
      </mappedresources>
    </zip>

    <!-- SWT's binding of GTK 4 needs glibc 2.34. The IDE runs on GTK 3, as SWT does when that binding is missing. -->
    <pathconvert property="swt">
      <fileset dir="${product}/plugins" includes="org.eclipse.swt.gtk.linux.*.jar"/>
    </pathconvert>
    <zip destfile="target/swt.jar">
      <zipfileset src="${swt}" excludes="libswt-pi4-*,META-INF/*.SF,META-INF/*.RSA,META-INF/*.DSA"/>
    </zip>
    <move file="target/swt.jar" tofile="${swt}" overwrite="true"/>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg file="GlibcCheck.java"/>
      <arg file="${product}"/>
    </exec>

    <!-- The product works without the archive, only slower. -->
    <exec executable="${basedir}/record-classes" output="target/record-classes.log">
      <arg file="${product}"/>
    </exec>
  </target>
</project>
