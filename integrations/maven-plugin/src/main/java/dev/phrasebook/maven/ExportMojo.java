package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Writes files for translators, by default one for each locale to target/translations. */
@Mojo(name = "export", threadSafe = true)
public final class ExportMojo extends FolderMojo {

  /** Maven calls this. */
  public ExportMojo() {}
}
