package dev.phrasebook.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes a page of coverage, findings and texts, by default to target/translations. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends FolderMojo {

  /** Maven calls this. */
  public ReportMojo() {}

  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) {
    if (!ToolOptions.hasOutput(arguments)) {
      arguments.add(0, "--output=" + output.resolve("report.html"));
    }
  }
}
