package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Lists the keys that each locale lacks, and fails if there are any. */
@Mojo(name = "missing", threadSafe = true)
public final class MissingMojo extends FolderMojo {

  /** Maven calls this. */
  public MissingMojo() {}
}
