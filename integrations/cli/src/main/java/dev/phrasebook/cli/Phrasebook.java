package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.locale.Tag;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command-line tool. */
@Command(
    name = "phrasebook",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Phrasebook.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    footerHeading = "%nExamples:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:all is well",
      "1:there are findings, or a file cannot be used",
      "2:wrong usage"
    },
    description = "Checks Rails-style locale files, and takes them to translators and back.",
    subcommands = {
      CheckCommand.class,
      MissingCommand.class,
      ReportCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      TranslateCommand.class,
      ConfirmCommand.class,
      RenameCommand.class,
      PruneCommand.class,
      ConvertCommand.class,
      AdoptCommand.class,
      CompletionCommand.class
    },
    footer = {
      "  phrasebook check config/locales",
      "  phrasebook export locales --locale de --missing --output de.xliff",
      "  phrasebook import locales de.xliff --dry-run"
    })
public final class Phrasebook implements CommandLine.IVersionProvider {
  /** The plugins pass in a file, one argument to a line, what is too long for a command line. */
  private static final String ARGUMENTS_FILE = "--arguments-file=";

  private Phrasebook() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(
        run(
            // System.out would hide a full disk.
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Phrasebook())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .registerConverter(Tag.class, Phrasebook::tag)
          .setExecutionStrategy(parsed -> dispatch(parsed, new Terminal(out, err)))
          .execute(expand(args));
    } catch (IOException e) {
      err.println("phrasebook: Cannot read the file of arguments: " + e.getMessage());
      return Subcommand.FINDINGS;
    } catch (OutOfMemoryError e) {
      err.println(
          "phrasebook: Out of memory. Give Java more, as with java -Xmx4g or JDK_JAVA_OPTIONS=-Xmx4g.");
      return Subcommand.FINDINGS;
    }
  }

  private static String[] expand(String[] args) throws IOException {
    List<String> all = new ArrayList<>();
    for (String each : args) {
      all.addAll(
          each.startsWith(ARGUMENTS_FILE)
              ? Files.readAllLines(Path.of(each.substring(ARGUMENTS_FILE.length())))
              : List.of(each));
    }
    return all.toArray(String[]::new);
  }

  private static int dispatch(CommandLine.ParseResult parsed, Terminal terminal) {
    Integer help = CommandLine.executeHelpRequest(parsed);
    if (help != null) {
      return help;
    }
    if (!parsed.hasSubcommand()) {
      throw new ParameterException(
          parsed.commandSpec().commandLine(), "Missing required subcommand");
    }
    CommandLine chosen = parsed.subcommand().commandSpec().commandLine();
    try {
      return chosen.<Subcommand>getCommand().run(terminal);
    } catch (WrongUsage e) {
      throw new ParameterException(chosen, e.getMessage());
    } catch (IOException e) {
      String cause =
          e instanceof AccessDeniedException
              ? ": permission denied"
              : e instanceof NoSuchFileException ? ": no such file or folder" : "";
      terminal.problem(e.getMessage() + cause);
      return Subcommand.FINDINGS;
    }
  }

  private static Tag tag(String text) {
    if (!Tag.isWellFormed(text)) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is no locale. Write a tag such as de or pt-BR.");
    }
    return Tag.of(text);
  }

  @Override
  public String[] getVersion() {
    return new String[] {
      "phrasebook "
          + requireNonNullElse(
              Phrasebook.class.getPackage().getImplementationVersion(), "(unpackaged)")
    };
  }
}
