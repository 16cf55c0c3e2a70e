<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sqp4j</groupId>
    <artifactId>sqp4j-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sqp4j-algorithms</artifactId>
  <description>Optimization algorithms, Hessian updates, merit functions, line searches and acceptance rules</description>

  <properties>
    <module.name>org.sqp4j.algorithms</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-ejml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-sparse</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-qp-solvers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-testproblems</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
