<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.groundwork</groupId>
    <artifactId>groundwork-services</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>groundwork-monitoring</artifactId>
  <description>Instruments, readings, alarms, forecasts and site inspections</description>

  <dependencies>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-chassis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-intake</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.bwaldvogel</groupId>
      <artifactId>mongo-java-server</artifactId>
      <version>1.47.0</version>
      <scope>test</scope>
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
