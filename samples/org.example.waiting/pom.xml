<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>org.example.waiting</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Elsewhere than in Clockface's checkout, give it with -Dclockface.repository=file:///… -->
    <clockface.repository>${project.baseUri}../../releng/org.clockface.product/target/repository</clockface.repository>
  </properties>

  <repositories>
    <repository>
      <id>clockface</id>
      <layout>p2</layout>
      <url>${clockface.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>4.0.13</version>
        <configuration>
          <!-- What is not API may change in any release. -->
          <compilerArgs><arg>-err:+discouraged,forbidden</arg></compilerArgs>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
