<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.krillstream</groupId>
    <artifactId>krillstream</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>yield-app</artifactId>
  <description>The yield model as a service</description>

  <dependencies>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>yield-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>messaging-fit-loop</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
