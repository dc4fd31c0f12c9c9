<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clockface</groupId>
    <artifactId>clockface</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.clockface.cli</module>
    <module>org.clockface.examples</module>
    <module>org.clockface.exchange</module>
    <module>org.clockface.exchange.gtfs</module>
    <module>org.clockface.exchange.sheets</module>
    <module>org.clockface.model</module>
    <module>org.clockface.optimizer</module>
    <module>org.clockface.optimizer.cli</module>
    <module>org.clockface.regularity</module>
    <module>org.clockface.regularity.cli</module>
    <module>org.clockface.report</module>
    <module>org.clockface.simulation</module>
    <module>org.clockface.simulation.cli</module>
    <module>org.clockface.study</module>
    <module>org.clockface.study.cli</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-warn:+allDeprecation,allOver-ann,fallthrough,hashCode,unusedAllocation,nullDereference</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
