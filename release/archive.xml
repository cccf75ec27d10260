<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/archive/README.md</source>
    </file>
    <file>
      <source>src/archive/comseg</source>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/bin/comseg</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/bin/comseg.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>../cli/target/comseg.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>../cli/src/main/resources/META-INF/THIRD-PARTY.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <!-- The manual links to these. -->
        <include>*/src/main/java/**</include>
        <include>release/consumer/**</include>
      </includes>
      <excludes>
        <exclude>examples/pom.xml</exclude>
        <exclude>**/target/**</exclude>
        <exclude>examples/**/out/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
