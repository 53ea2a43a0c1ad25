package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Writes a page of coverage, findings and texts, by default to target/translations. */
@Mojo(name = "report", threadSafe = true)
public final class ReportMojo extends FolderMojo {

  /** Maven calls this. */
  public ReportMojo() {}
}
