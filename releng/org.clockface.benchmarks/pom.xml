<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clockface</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.clockface.benchmarks</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
