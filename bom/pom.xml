<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The parent of the build and not its child, so that importing it fixes the version of no other library. -->
  <groupId>org.sqp4j</groupId>
  <artifactId>sqp4j-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <description>The versions of all sqp4j artifacts</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-linalg-ejml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-linalg-ojalgo</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-linalg-sparse</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-qp-solvers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-testproblems</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-algorithms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.sqp4j</groupId>
        <artifactId>sqp4j-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
