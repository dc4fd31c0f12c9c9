<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each materialized product as its platform expects it. Maven gives the version. -->
<project name="archives" default="all">
  <dirname property="here" file="${ant.file.archives}"/>
  <property name="products" location="${here}/target/products/clockface"/>
  <property name="archives" location="${here}/target/archives"/>

  <macrodef name="linux">
    <attribute name="arch"/>
    <sequential>
      <tar destfile="${archives}/clockface-${version}-linux-@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/linux/gtk/@{arch}" prefix="clockface" excludes="clockface,p2/**,artifacts.xml"/>
        <tarfileset file="${products}/linux/gtk/@{arch}/clockface" prefix="clockface" filemode="755"/>
        <tarfileset dir="${here}/linux" prefix="clockface"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="arch"/>
    <sequential>
      <tar destfile="${archives}/clockface-${version}-macos-@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse" prefix="Clockface.app/Contents/Eclipse"
            excludes="clockface,p2/**,artifacts.xml"/>
        <tarfileset file="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse/clockface"
            prefix="Clockface.app/Contents/Eclipse" filemode="755"/>
        <tarfileset dir="${here}/macos" includes="MacOS/*" prefix="Clockface.app/Contents" filemode="755"/>
        <tarfileset dir="${here}/macos" includes="Resources/*" prefix="Clockface.app/Contents"/>
        <tarfileset file="${here}/target/Info.plist" prefix="Clockface.app/Contents"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="arch"/>
    <sequential>
      <zip destfile="${archives}/clockface-${version}-windows-@{arch}.zip">
        <zipfileset dir="${products}/win32/win32/@{arch}" prefix="clockface" excludes="p2/**,artifacts.xml"/>
        <zipfileset dir="${here}/windows" prefix="clockface"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="${archives}"/>
    <copy file="${here}/macos/Info.plist" todir="${here}/target">
      <filterset><filter token="version" value="${version}"/></filterset>
    </copy>
    <linux arch="x86_64"/>
    <linux arch="aarch64"/>
    <macos arch="x86_64"/>
    <macos arch="aarch64"/>
    <windows arch="x86_64"/>
    <windows arch="aarch64"/>
  </target>
</project>
