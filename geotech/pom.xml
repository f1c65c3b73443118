<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.groundwork</groupId>
    <artifactId>groundwork</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>groundwork-geotech</artifactId>
  <description>The engineering, in plain Java: no Spring, no I/O</description>

  <properties>
    <tests.compiler>-XX:MaxInlineLevel=4 -XX:InlineSmallCode=500</tests.compiler>
  </properties>
</project>
