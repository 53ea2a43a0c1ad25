package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Rewrites lookups by key as typed calls, and declares their parameters. */
@Mojo(name = "adopt", threadSafe = true)
public final class AdoptMojo extends FolderMojo {

  /** Maven calls this. */
  public AdoptMojo() {}
}
