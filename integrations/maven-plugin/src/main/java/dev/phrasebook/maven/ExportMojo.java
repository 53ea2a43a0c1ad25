package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes files for translators, by default one for each locale to target/translations. */
@Mojo(name = "export", threadSafe = true)
public final class ExportMojo extends FolderMojo {

  /** Maven calls this. */
  public ExportMojo() {}

  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {
    if (!ToolOptions.has(arguments, "--locale") && !ToolOptions.has(arguments, "--all")) {
      arguments.add(0, "--all");
    }
    if (!ToolOptions.hasOutput(arguments)) {
      arguments.add(0, "--output=" + Files.createDirectories(output));
    }
  }
}
