<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.krillstream</groupId>
    <artifactId>krillstream</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cli-command</artifactId>
  <description>The commands and their options. Each model listed here is an estimator that they offer</description>

  <dependencies>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>cli-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>cli-stack</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>cli-exports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>growth-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>recruitment-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>biomass-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>yield-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
