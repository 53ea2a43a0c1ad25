package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.junit.jupiter.api.Test;

class BomTest {
  @Test
  void itManagesOnlyModulesOfThisBuildAtTheirVersion() throws Exception {
    Model root = pom(".");
    List<String> built = new ArrayList<>();
    for (String module : root.getModules()) {
      built.add("dev.phrasebook:" + pom(module).getArtifactId() + ":${project.version}");
    }
    Model bom = pom("bom");

    assertThat(bom.getParent()).isNull();
    assertThat(bom.getVersion()).isEqualTo(root.getVersion());
    assertThat(bom.getDependencyManagement().getDependencies())
        .map(each -> each.getGroupId() + ":" + each.getArtifactId() + ":" + each.getVersion())
        .isNotEmpty()
        .isSubsetOf(built);
  }

  private static Model pom(String module) throws Exception {
    try (Reader xml = Files.newBufferedReader(Path.of("../..", module, "pom.xml"))) {
      return new MavenXpp3Reader().read(xml);
    }
  }
}
