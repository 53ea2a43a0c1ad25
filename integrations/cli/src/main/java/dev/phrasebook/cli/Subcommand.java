package dev.phrasebook.cli;

import java.io.IOException;

/** One of the tool's commands, whose options picocli has set. */
interface Subcommand {
  /** The exit status when there are findings, or a file cannot be used. */
  int FINDINGS = 1;

  /** Returns the exit status. */
  int run(Terminal terminal) throws IOException;
}
