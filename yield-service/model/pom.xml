<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.krillstream</groupId>
    <artifactId>krillstream</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>yield-model</artifactId>
  <description>The precautionary harvest rate</description>

  <dependencies>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>survey</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
