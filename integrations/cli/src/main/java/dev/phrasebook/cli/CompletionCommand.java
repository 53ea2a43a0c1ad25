package dev.phrasebook.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script with which bash and zsh complete commands and options.",
    footer = "  eval \"$(phrasebook completion)\"")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CompletionCommand implements Subcommand {
  @Spec private CommandSpec spec;

  @Override
  public int run(Terminal terminal) {
    CommandSpec tool = spec.root();
    AutoComplete.bash(tool.name(), tool.commandLine()).lines().forEach(terminal::print);
    return 0;
  }
}
