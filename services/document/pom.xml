<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.groundwork</groupId>
    <artifactId>groundwork-services</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>groundwork-document</artifactId>
  <description>Packages and their files</description>

  <dependencies>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-chassis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <configuration>
          <classifier>exec</classifier>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
