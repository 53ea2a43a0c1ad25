package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Removes the keys that the default locale does not have, and on request the unused ones. */
@Mojo(name = "prune", threadSafe = true)
public final class PruneMojo extends FolderMojo {

  /** Maven calls this. */
  public PruneMojo() {}

  @Override
  boolean changesFiles() {
    return true;
  }

  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {
    if (ToolOptions.has(arguments, "--unused")) {
      addUses(arguments, catalog);
    }
  }
}
