<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.comseg</groupId>
    <artifactId>comseg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>comseg-examples</artifactId>
  <description>The code that the docs quote, compiled and tested. Not a library: it runs on the class path.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-testbench</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
