<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.groundwork</groupId>
    <artifactId>groundwork</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>groundwork-services</artifactId>
  <description>The Spring Boot services and what they share</description>
  <packaging>pom</packaging>

  <modules>
    <module>contracts</module>
    <module>chassis</module>
    <module>survey</module>
    <module>calculation</module>
    <module>workflow</module>
    <module>document</module>
    <module>monitoring</module>
    <module>gateway</module>
  </modules>
</project>
