<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sqp4j</groupId>
    <artifactId>sqp4j-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sqp4j-integration</artifactId>
  <description>Tests that need several modules; never published</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <!-- Not through the starter, so that a parallel build need not wait for the tests of that and of the testkit. -->
  <dependencies>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-algorithms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-qp-solvers</artifactId>
      <scope>test</scope>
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
      <artifactId>sqp4j-model</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sqp4j</groupId>
      <artifactId>sqp4j-testproblems</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- javac warns if it cannot read the annotation on a provider that a test names. -->
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
