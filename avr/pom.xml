<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.comseg</groupId>
    <artifactId>comseg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>comseg-avr</artifactId>
  <description>An ATmega328P that runs ELF and HEX files cycle by cycle. It knows no display.</description>

  <properties>
    <!-- It exports nothing to users. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
