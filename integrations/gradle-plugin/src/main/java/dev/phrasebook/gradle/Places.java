package dev.phrasebook.gradle;

import java.io.File;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.api.tasks.Internal;

/** The folders of a source set, in a form that the configuration cache can store. */
interface Places extends ValueSourceParameters {
  @Internal
  DirectoryProperty getProjectFolder();

  @Internal
  ListProperty<File> getSources();

  /** The places against which the processor tries a path, best first. */
  @Internal
  ListProperty<File> getRoots();
}
