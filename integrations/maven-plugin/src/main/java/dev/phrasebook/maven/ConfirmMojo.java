package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Records which source text each translation stands for. */
@Mojo(name = "confirm", threadSafe = true)
public final class ConfirmMojo extends FolderMojo {
  /** Maven calls this. */
  public ConfirmMojo() {}
}
