package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two named modules, with a compiler plugin that compiles only the files that have changed. */
class ModulesIT extends MavenRuns {
  private static final String VERSION = System.getProperty("phrasebook.version");

  @BeforeEach
  void writeModules() throws IOException {
    write(
        "pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>x</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
          <modules><module>lib</module><module>app</module></modules>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <dependencies><dependency>%1$s<artifactId>phrasebook-runtime</artifactId></dependency></dependencies>
          <build><plugins>
            <plugin>%1$s<artifactId>phrasebook-maven-plugin</artifactId>
              <executions><execution><goals><goal>refresh</goal></goals></execution></executions>
            </plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version><configuration>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <annotationProcessorPaths><path>%1$s<artifactId>phrasebook-processor</artifactId></path></annotationProcessorPaths>
            </configuration></plugin>
          </plugins></build>
        </project>
        """
            .formatted("<groupId>dev.phrasebook</groupId><version>" + VERSION + "</version>"));
    module("lib", "", "exports lib;");
    module(
        "app",
        "<dependency><groupId>x</groupId><artifactId>lib</artifactId><version>1</version></dependency>",
        "requires lib;");
    write(
        "app/src/main/java/web/Main.java",
        """
        package web;
        class Main {
          public static void main(String[] args) {
            System.out.print(app.Messages.hi() + lib.Messages.hi() + app.Messages.translator().translate("hi"));
          }
        }
        """);
  }

  private void module(String name, String dependency, String directive) throws IOException {
    write(
        name + "/pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion>
          <parent><groupId>x</groupId><artifactId>all</artifactId><version>1</version></parent>
          <artifactId>%s</artifactId><dependencies>%s</dependencies>
        </project>
        """
            .formatted(name, dependency));
    String java = name + "/src/main/java/";
    write(
        java + "module-info.java",
        "module %s { requires transitive dev.phrasebook; %s }".formatted(name, directive));
    write(
        java + name + "/Texts.java",
        "package " + name + "; @dev.phrasebook.Translations class Texts {}");
    write(name + "/src/main/resources/locales/en.yml", "en: {hi: '(" + name + ")'}");
    write(name + "/src/main/resources/locales/locale.yml", "checks: {unknown-key: error}");
  }

  @Test
  void theyStartTogetherAndEachBuildEndsAsACleanOneWould() throws Exception {
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(maven("compile")).contains("BUILD SUCCESS").doesNotContain("Compiling");
    Path runtime = Path.of("../../runtime/target/phrasebook-runtime-" + VERSION + ".jar");
    String path =
        String.join(
            File.pathSeparator,
            "app/target/classes",
            "lib/target/classes",
            runtime.toAbsolutePath().toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(execute(java, "-p", path, "-m", "app/web.Main")).isEqualTo("(app)(lib)(app)");

    edit("lib/src/main/resources/locales/en.yml", "lib", "%{name}");
    assertThat(maven("compile")).contains("BUILD FAILURE", "Main.java", "method hi");

    edit("app/src/main/java/web/Main.java", "lib.Messages.hi()", "lib.Messages.hi(1)");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    edit("app/src/main/java/web/Main.java", "\"hi\"", "\"gone\"");
    assertThat(maven("compile")).contains("BUILD FAILURE", "[unknown-key] gone");
    assertThat(maven("compile")).contains("BUILD FAILURE", "[unknown-key] gone");
  }
}
