<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.groundwork</groupId>
    <artifactId>groundwork</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>groundwork-reports</artifactId>
  <description>The document package, printed by JasperReports</description>

  <properties>
    <jasperreports.version>7.0.6</jasperreports.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.groundwork</groupId>
      <artifactId>groundwork-geotech</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports</artifactId>
      <version>${jasperreports.version}</version>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-pdf</artifactId>
      <version>${jasperreports.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>5.5.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>fetch-fonts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>sh</executable>
              <arguments>
                <argument>src/build/fetch-fonts.sh</argument>
                <argument>${project.build.outputDirectory}/org/groundwork/reports/type</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>compile-templates</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.groundwork.reports.jasper.TemplateCompiler</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/jasper</argument>
                <argument>${project.build.outputDirectory}/org/groundwork/reports/jasper</argument>
              </arguments>
              <systemProperties>
                <systemProperty>
                  <key>log4j2.loggerContextFactory</key>
                  <value>org.apache.logging.log4j.simple.SimpleLoggerContextFactory</value>
                </systemProperty>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
