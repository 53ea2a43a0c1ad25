package dev.phrasebook.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Takes translations back into the locale files. */
@Mojo(name = "import", threadSafe = true)
public final class ImportMojo extends FolderMojo {
  /** A translated export or a folder of them; a locale file, or a folder or zip of them. */
  @Parameter(property = "phrasebook.file")
  private @Nullable String file;

  /** Maven calls this. */
  public ImportMojo() {}

  @Override
  void complete(List<String> arguments) {
    if (file != null) {
      arguments.add(0, file);
    }
  }
}
