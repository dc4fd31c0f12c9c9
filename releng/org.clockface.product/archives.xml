<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each materialized product as its platform expects it. Maven gives the version. -->
<project name="archives" default="all">
  <dirname property="here" file="${ant.file.archives}"/>
  <property name="products" location="${here}/target/products/clockface"/>
  <property name="archives" location="${here}/target/archives"/>
  <property name="runtimes" location="${here}/target/runtimes"/>

  <macrodef name="linux">
    <attribute name="arch"/>
    <sequential>
      <tar destfile="${archives}/clockface-${version}-linux-@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/linux/gtk/@{arch}" prefix="clockface" excludes="clockface,p2/**,artifacts.xml"/>
        <tarfileset file="${products}/linux/gtk/@{arch}/clockface" prefix="clockface" filemode="755"/>
        <tarfileset dir="${here}/linux" prefix="clockface"/>
        <tarfileset dir="${runtimes}/linux-@{arch}" prefix="clockface" excludes="*/bin/*,*/lib/jspawnhelper,*/lib/jexec" erroronmissingdir="false"/>
        <tarfileset dir="${runtimes}/linux-@{arch}" prefix="clockface" includes="*/bin/*,*/lib/jspawnhelper,*/lib/jexec" filemode="755" erroronmissingdir="false"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="arch"/>
    <attribute name="appleArch"/>
    <sequential>
      <!-- A script has no architecture of its own, and without this key macOS takes it for an Intel program. -->
      <copy file="${here}/macos/Info.plist" todir="${here}/target" overwrite="true">
        <filterset><filter token="version" value="${version}"/><filter token="architecture" value="@{appleArch}"/></filterset>
      </copy>
      <tar destfile="${archives}/clockface-${version}-macos-@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse" prefix="Clockface.app/Contents/Eclipse"
            excludes="clockface,p2/**,artifacts.xml"/>
        <tarfileset file="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse/clockface"
            prefix="Clockface.app/Contents/Eclipse" filemode="755"/>
        <tarfileset dir="${here}/macos" includes="MacOS/*" prefix="Clockface.app/Contents" filemode="755"/>
        <tarfileset dir="${here}/macos" includes="Resources/*" prefix="Clockface.app/Contents"/>
        <tarfileset file="${here}/target/Info.plist" prefix="Clockface.app/Contents"/>
        <tarfileset dir="${runtimes}/macos-@{arch}" prefix="Clockface.app/Contents/Eclipse" excludes="*/bin/*,*/lib/jspawnhelper,*/lib/jexec" erroronmissingdir="false"/>
        <tarfileset dir="${runtimes}/macos-@{arch}" prefix="Clockface.app/Contents/Eclipse" includes="*/bin/*,*/lib/jspawnhelper,*/lib/jexec" filemode="755" erroronmissingdir="false"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="arch"/>
    <sequential>
      <zip destfile="${archives}/clockface-${version}-windows-@{arch}.zip">
        <zipfileset dir="${products}/win32/win32/@{arch}" prefix="clockface" excludes="p2/**,artifacts.xml"/>
        <zipfileset dir="${here}/windows" prefix="clockface"/>
        <zipfileset dir="${runtimes}/windows-@{arch}" prefix="clockface" erroronmissingdir="false"/>
      </zip>
    </sequential>
  </macrodef>

  <!-- jlink makes a runtime for its own system alone. It has all of Java SE, since plug-ins may use any part. -->
  <available property="has.modules" file="${java.home}/jmods"/>
  <target name="no-runtime" unless="has.modules">
    <echo level="warning" message="This JDK has no jmods folder, so no archive gets a Java runtime."/>
  </target>
  <target name="runtime" depends="no-runtime" if="has.modules">
    <condition property="system" value="windows"><os family="windows"/></condition>
    <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
    <condition property="processor" value="x86_64" else="${os.arch}"><equals arg1="${os.arch}" arg2="amd64"/></condition>
    <property name="runtime" location="${runtimes}/${system}-${processor}/runtime"/>
    <delete dir="${runtimes}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--no-header-files --no-man-pages --add-modules"/>
      <arg value="java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg value="--output"/>
      <arg file="${runtime}"/>
    </exec>
    <exec executable="${runtime}/bin/java" failonerror="true" outputproperty="dumped"><arg value="-Xshare:dump"/></exec>
  </target>

  <target name="all" depends="runtime">
    <mkdir dir="${archives}"/>
    <linux arch="x86_64"/>
    <linux arch="aarch64"/>
    <macos arch="x86_64" appleArch="x86_64"/>
    <macos arch="aarch64" appleArch="arm64"/>
    <windows arch="x86_64"/>
    <windows arch="aarch64"/>
  </target>
</project>
