package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Renames a key, a namespace or a placeholder in all locales, and a key in the sources too. */
@Mojo(name = "rename", threadSafe = true)
public final class RenameMojo extends FolderMojo {

  /** Maven calls this. */
  public RenameMojo() {}

  @Override
  boolean changesFiles() {
    return true;
  }

  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {
    String chosen = session.getUserProperties().getProperty("phrasebook.sources", "true");
    if (isTyped() && chosen.equals("true")) {
      if (session.getUserProperties().containsKey("phrasebook.sources")) {
        arguments.remove("--sources"); // It names no folder, and asks for what is done anyway.
      }
      if (!ToolOptions.has(arguments, "--sources")
          && !ToolOptions.has(arguments, "--placeholder-of")) {
        addUses(arguments, catalog);
      }
    }
  }
}
