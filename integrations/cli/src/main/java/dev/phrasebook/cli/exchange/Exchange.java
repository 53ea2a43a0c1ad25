package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.util.List;

/** A format in which texts go to translators and come back. */
public interface Exchange extends Medium {
  /** Returns the file's text, which is to be saved as UTF-8. */
  String write(Handout handout) throws IOException;

  /** Reads a file, and fails with its line and the cause if it is not of this format. */
  Delivery read(InputFile file) throws IOException;

  @Override
  default List<Delivery.ReturnedText> echo(Handout handout) throws IOException {
    return read(new InputFile("export", write(handout).getBytes(UTF_8))).texts();
  }
}
