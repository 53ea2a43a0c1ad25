package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Renames a key, a namespace or a placeholder in all locales, and a key in the sources too. */
@Mojo(name = "rename", threadSafe = true)
public final class RenameMojo extends FolderMojo {

  /** Maven calls this. */
  public RenameMojo() {}
}
