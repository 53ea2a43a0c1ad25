<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would reach the applications that import it. -->
  <groupId>dev.phrasebook</groupId>
  <artifactId>phrasebook-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Phrasebook BOM</name>
  <description>Keeps Phrasebook's artifacts at one version.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-analysis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-reload</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-icu</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-spring-boot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-jdbc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phrasebook</groupId>
        <artifactId>phrasebook-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
