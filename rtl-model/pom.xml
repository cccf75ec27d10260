<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.comseg</groupId>
    <artifactId>comseg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>comseg-rtl-model</artifactId>
  <description>What the hardware is: the description API, the netlist, the chips, gates and Verilog.</description>

  <properties>
    <exported.package>dev/comseg/rtl</exported.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.comseg</groupId>
      <artifactId>comseg-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
