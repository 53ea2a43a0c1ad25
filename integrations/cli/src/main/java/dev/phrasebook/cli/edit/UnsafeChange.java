package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.UnreadableFile;
import java.io.IOException;
import java.nio.file.Path;

/** A change that a file's layout does not allow. */
final class UnsafeChange extends IOException {
  private static final long serialVersionUID = 1;

  UnsafeChange(Path file, String reason) {
    super(Source.display(file) + " cannot be changed safely: " + reason + ".");
  }

  UnsafeChange(Path file, UnreadableFile cause) {
    this(file, "its anchors or its layout would not survive");
    initCause(cause);
  }
}
