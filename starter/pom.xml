<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sqp4j</groupId>
    <artifactId>sqp4j-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sqp4j-starter</artifactId>
  <description>The one dependency needed to state and solve a problem</description>

  <properties>
    <module.name>org.sqp4j.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-algorithms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-qp-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-ejml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-sparse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-linalg-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-testproblems</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- The tests here look at the whole product from outside, so they are no part of this module. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
