<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.krillstream</groupId>
    <artifactId>krillstream</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dashboard-app</artifactId>
  <description>Serves current results over REST and server-sent events</description>

  <dependencies>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>access</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>dashboard-page</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.krillstream</groupId>
      <artifactId>messaging-kafka</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-openapi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2-mvstore</artifactId>
      <version>2.4.240</version>
    </dependency>
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-http-proxy</artifactId>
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
