<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.phrasebook</groupId>
    <artifactId>phrasebook-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>phrasebook-processor</artifactId>
  <name>Phrasebook processor</name>
  <description>Reads and checks locale files while javac runs, and generates typed messages.</description>

  <dependencies>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-code</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.46.100</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- A compiler runs for seconds, too short to repay linking each concatenation. -->
          <compilerArgs combine.children="append">
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.auto.service</groupId>
              <artifactId>auto-service</artifactId>
              <version>${auto-service.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- Of all that is shaded, only the classes that the processor reaches are kept. -->
              <minimizeJar>true</minimizeJar>
              <relocations>
                <relocation>
                  <pattern>dev.phrasebook.analysis</pattern>
                  <shadedPattern>dev.phrasebook.processor.shaded.analysis</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.phrasebook.code</pattern>
                  <shadedPattern>dev.phrasebook.processor.shaded.code</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.snakeyaml</pattern>
                  <shadedPattern>dev.phrasebook.processor.shaded.snakeyaml</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.palantir.javapoet</pattern>
                  <shadedPattern>dev.phrasebook.processor.shaded.javapoet</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.phrasebook.internal</pattern>
                  <shadedPattern>dev.phrasebook.processor.shaded.internal</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>dev.phrasebook.processor</Automatic-Module-Name>
                  </manifestEntries>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>**/package-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
