package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Has a language model translate what is missing or outdated. */
@Mojo(name = "translate", threadSafe = true)
public final class TranslateMojo extends FolderMojo {
  /** Maven calls this. */
  public TranslateMojo() {}
}
