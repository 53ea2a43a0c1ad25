package dev.phrasebook.cli;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.SourceTexts;
import dev.phrasebook.cli.exchange.Handout;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.cli.io.ShutdownDelay;
import dev.phrasebook.cli.machine.ChatService;
import dev.phrasebook.cli.machine.Conversation;
import dev.phrasebook.cli.machine.Question;
import dev.phrasebook.cli.machine.Questions;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "translate",
    description =
        "Has a language model translate what is missing or outdated, and writes what passes every check. The service's key comes from PHRASEBOOK_API_KEY.",
    footer = {
      "  phrasebook translate locales --dry-run",
      "  phrasebook translate locales --endpoint http://localhost:11434/v1 --model NAME --locale de,fr"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TranslateCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      description = "A service with OpenAI's protocol, up to /chat/completions.")
  private @Nullable URI endpoint;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The model, as the service names it.")
  private @Nullable String model;

  @Option(
      names = "--locale",
      split = ",",
      paramLabel = "TAG",
      description = "Only these languages, which may be new ones.")
  private List<Tag> locales = new ArrayList<>();

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "The requests at a time; 4 by default.")
  private int parallel = 4;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one answer may take; 300 by default.")
  private int timeout = 300;

  @Option(names = "--dry-run", description = "Says how much would be sent, and sends nothing.")
  private boolean dryRun;

  @Override
  @SuppressWarnings("try") // The delay only has to be open.
  public int run(Terminal terminal) throws IOException {
    folder.refuseBase("translate");
    if (dryRun) {
      describe(questions(terminal), terminal);
      return 0;
    }
    ChatService service = service();
    Map<Tag, Questions> questions = questions(terminal);
    if (questions.isEmpty()) {
      describe(questions, terminal);
      return 0;
    }
    try (Conversation conversation = new Conversation(service, parallel);
        ShutdownDelay unused = new ShutdownDelay(conversation::stop)) {
      boolean whole = new TranslationRun(folder, terminal, conversation, questions).run();
      IOException failure = conversation.failure();
      if (failure != null) {
        terminal.problem(
            failure.getMessage() + " What arrived is kept, and the next run asks for the rest.");
      }
      return whole && failure == null ? 0 : FINDINGS;
    }
  }

  private ChatService service() {
    if (endpoint == null || model == null) {
      throw new WrongUsage("Give --endpoint and --model. There is no default service.");
    }
    if (endpoint.getHost() == null || !String.valueOf(endpoint.getScheme()).matches("(?i)https?")) {
      throw new WrongUsage("--endpoint takes an address such as http://localhost:11434/v1.");
    }
    if (parallel < 1 || timeout < 1) {
      throw new WrongUsage("--parallel and --timeout must be at least 1.");
    }
    String key = requireNonNullElse(System.getenv("PHRASEBOOK_API_KEY"), "").strip();
    if (!key.matches("[ -~]*")) { // The HTTP client's complaint would show it.
      throw new WrongUsage("PHRASEBOOK_API_KEY has a line break or a character that is not ASCII.");
    }
    return new ChatService(endpoint, model, key, Duration.ofSeconds(timeout));
  }

  /** Returns those of each locale that lacks anything. */
  private Map<Tag, Questions> questions(Terminal terminal) throws IOException {
    Analysis analysis = folder.analyseWhole(terminal);
    List<Tag> targets = new TargetLocales(analysis, terminal, "Translating into").of(locales);
    if (targets.contains(analysis.defaultLocale())) {
      throw new WrongUsage(analysis.defaultLocale() + " is the default locale. Name another.");
    }
    SourceTexts earlier = SourceTexts.read(folder.path());
    Path terms = folder.path().resolve("translating.md");
    String guidance = Files.exists(terms) ? InputFile.read(terms).text() : "";
    Map<Tag, Questions> questions = new LinkedHashMap<>();
    for (Tag target : targets) {
      questions.put(target, new Questions(analysis, target, targets, earlier, guidance));
    }
    questions.values().removeIf(Questions::isEmpty);
    return questions;
  }

  private static void describe(Map<Tag, Questions> questions, Terminal terminal) {
    List<Question> all = new ArrayList<>();
    questions.forEach(
        (locale, each) -> {
          List<Question> own = each.first();
          terminal.print(locale + ": " + size(own));
          all.addAll(own);
        });
    terminal.print(
        all.isEmpty() ? "Nothing is missing or outdated." : "Would send " + size(all) + ".");
  }

  private static String size(List<Question> questions) {
    List<Handout.Unit> units = questions.stream().flatMap(each -> each.units().stream()).toList();
    return Terminal.count(units.size(), "text")
        + " of "
        + Terminal.count(
            units.stream().mapToLong(unit -> unit.source().length()).sum(), "character")
        + " in "
        + Terminal.count(questions.size(), "request");
  }
}
