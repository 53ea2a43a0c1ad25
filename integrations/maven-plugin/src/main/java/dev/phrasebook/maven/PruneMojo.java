package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Removes the keys that the default locale does not have, and on request the unused ones. */
@Mojo(name = "prune", threadSafe = true)
public final class PruneMojo extends FolderMojo {

  /** Maven calls this. */
  public PruneMojo() {}
}
