<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sqp4j</groupId>
    <artifactId>sqp4j-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>sqp4j-linalg-sparse</artifactId>
  <description>Fill-reducing orderings and a supernodal LDL factorization with inertia</description>

  <properties>
    <module.name>org.sqp4j.linalg.sparse</module.name>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Apart from the rest, because javac's warning about an incubating module cannot be turned off alone. -->
          <execution>
            <id>compile-vector-kernel</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/main/java-vector</root>
              </compileSourceRoots>
              <includes>
                <include>module-info.java</include>
                <include>**/VectorKernel.java</include>
              </includes>
              <proc>none</proc>
              <compilerArgs combine.self="override">
                <arg>-XDstringConcat=inline</arg>
                <arg>-Xlint:none</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=${module.name}=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
