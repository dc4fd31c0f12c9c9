<?xml version="1.0" encoding="UTF-8"?>
<!-- Java checks the signatures of the two jars that it loads itself at each start, and shares no class data of a signed jar. -->
<project name="unsign" default="all">
  <dirname property="here" file="${ant.file.unsign}"/>

  <macrodef name="unsign">
    <attribute name="bundle"/>
    <sequential>
      <local name="jar"/>
      <local name="name"/>
      <pathconvert property="jar">
        <fileset dir="${here}/target/products/clockface/linux/gtk/x86_64/plugins" includes="@{bundle}_*.jar"/>
      </pathconvert>
      <basename property="name" file="${jar}"/>
      <zip destfile="${here}/target/unsigned/${name}">
        <zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="replace-in">
    <attribute name="product"/>
    <sequential>
      <copy todir="${here}/target/products/clockface/@{product}/plugins" overwrite="true">
        <fileset dir="${here}/target/unsigned"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${here}/target/unsigned"/>
    <unsign bundle="org.eclipse.equinox.launcher"/>
    <unsign bundle="org.eclipse.osgi"/>
    <replace-in product="linux/gtk/x86_64"/>
    <replace-in product="linux/gtk/aarch64"/>
    <replace-in product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <replace-in product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <replace-in product="win32/win32/x86_64"/>
    <replace-in product="win32/win32/aarch64"/>
  </target>
</project>
