package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/** Removes the keys that the default locale does not have, and on request the unused ones. */
@Mojo(name = "prune", threadSafe = true)
public final class PruneMojo extends FolderMojo {

  /** Maven calls this. */
  public PruneMojo() {}

  @Override
  boolean changesFiles() {
    return true;
  }

  /** Any module of the build may use the keys, even one that -pl leaves out. */
  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {
    if (ToolOptions.has(arguments, "--unused")) {
      if (!ToolOptions.has(arguments, "--templates")) {
        ToolOptions.add(arguments, "--templates", new CatalogFinder(project).templates(catalog));
      }
      for (MavenProject module : session.getAllProjects()) {
        ToolOptions.add(arguments, "--sources", new CatalogFinder(module).sources());
      }
    }
  }
}
