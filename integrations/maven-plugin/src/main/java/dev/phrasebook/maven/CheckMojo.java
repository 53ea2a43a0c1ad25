package dev.phrasebook.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks the locale files and the templates without compiling, and fails on findings. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FolderMojo {

  /** Maven calls this. */
  public CheckMojo() {}
}
