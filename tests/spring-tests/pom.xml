<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.phrasebook</groupId>
    <artifactId>phrasebook-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>phrasebook-spring-tests</artifactId>
  <name>Phrasebook in a Spring application</name>
  <description>Moves an application to the packaged jars, on each version of Spring Boot.</description>

  <properties>
    <boots>3.5.16,4.0.10,${spring-boot.version}</boots>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- What the application may use is listed here, to be built first and installed for it. -->
  <dependencies>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-spring-boot</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-jdbc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-redis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-reload</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <!-- Installs the artifacts in a repository that only the tests use. -->
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
              <scope>test</scope>
              <extraArtifacts>
                <extraArtifact>dev.phrasebook:phrasebook-processor:${project.version}</extraArtifact>
                <extraArtifact>dev.phrasebook:phrasebook-cli:${project.version}:jar:all</extraArtifact>
              </extraArtifacts>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <boots>${boots}</boots>
            <maven.home>${maven.home}</maven.home>
            <user.repository>${settings.localRepository}</user.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
