package dev.phrasebook.analysis.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.KeyPattern;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.model.Settings;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code locale.yml} of each folder. A later one overrides an earlier one. */
public final class SettingsReader {
  private static final List<String> KEYS =
      List.of(
          "default",
          "available",
          "fallbacks",
          "default_fallbacks",
          "names",
          "rtl",
          "isolate",
          "jvm_locale",
          "always_use_message_format",
          "formats",
          "checks",
          "ignore");

  /** The i18n-init gem has these too, and a Rails application may share the file. */
  private static final Set<String> RUBY_ONLY = Set.of("initial", "backends", "i18n-init-bundled");

  private final Findings findings = new Findings(Policy.USUAL, false);
  private final Map<Tag, List<Tag>> fallbacks = new LinkedHashMap<>();
  private final Map<Tag, String> names = new LinkedHashMap<>();
  private final Map<Check, Check.Level> levels = new EnumMap<>(Check.class);
  private final Map<Check, List<KeyPattern>> ignored = new EnumMap<>(Check.class);
  private final Map<String, DeclaredFormat> formats = new LinkedHashMap<>();
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private Tag defaultLocale = Tag.of("en");
  private List<Tag> available = List.of();
  private List<Tag> defaultFallbacks = List.of();
  private List<Tag> rightToLeft = List.of();
  private @Nullable Source source;

  private SettingsReader() {}

  /**
   * Reads the settings among some files.
   *
   * @param chosenDefault a default locale that wins over the file's, or null
   */
  public static Settings read(List<List<LocaleFile>> folders, @Nullable Tag chosenDefault) {
    SettingsReader reader = new SettingsReader();
    folders.stream().flatMap(List::stream).filter(LocaleFile::isSettings).forEach(reader::readFile);
    return reader.settings(requireNonNullElse(chosenDefault, reader.defaultLocale));
  }

  private Settings settings(Tag chosenDefault) {
    LocaleSettings locales =
        new LocaleSettings(
            chosenDefault,
            List.of(),
            available,
            fallbacks,
            defaultFallbacks,
            names,
            rightToLeft,
            flags);
    return new Settings(locales, new Policy(levels, ignored), formats, findings.all());
  }

  private void readFile(LocaleFile file) {
    try {
      source = Decoder.decode(file);
      for (Node.Mapping document : Composer.compose(source, false)) {
        if (document.expandedSize().entries() > Limits.ENTRIES) {
          throw new UnreadableFile(
              Check.LIMIT,
              source,
              0,
              "The settings have more than "
                  + Limits.show(Limits.ENTRIES)
                  + " entries. Look for aliases of aliases.");
        }
        members(document).forEach(this::readSetting);
      }
    } catch (UnreadableFile e) {
      e.reportTo(findings);
    }
  }

  private void readSetting(Node.Member setting) {
    Node value = setting.value();
    switch (bare(setting.key())) {
      case "default" ->
          text(value)
              .flatMap(name -> tag(name, value.start()))
              .ifPresent(tag -> defaultLocale = tag);
      case "available" ->
          available = value instanceof Node.Mapping ? readNames(value) : tags(value);
      case "fallbacks" ->
          members(value)
              .forEach(
                  each ->
                      tag(each.key(), each.offset())
                          .ifPresent(tag -> fallbacks.put(tag, tags(each.value()))));
      case "default_fallbacks" -> defaultFallbacks = tags(value);
      case "names" -> readNames(value);
      case "rtl" -> rightToLeft = tags(value);
      case "isolate" -> readFlag(Flag.ISOLATE, value);
      case "jvm_locale" -> readFlag(Flag.JVM_LOCALE, value);
      case "always_use_message_format" -> readFlag(Flag.ALWAYS_USE_MESSAGE_FORMAT, value);
      case "formats" -> members(value).forEach(this::readFormat);
      case "checks" ->
          members(value)
              .forEach(each -> check(each).ifPresent(check -> readLevel(check, each.value())));
      case "ignore" ->
          members(value)
              .forEach(each -> check(each).ifPresent(check -> readPatterns(check, each.value())));
      default -> {
        if (!RUBY_ONLY.contains(bare(setting.key()))) {
          unknown(setting.offset(), setting.key(), "setting", KEYS);
        }
      }
    }
  }

  private void readFlag(Flag flag, Node value) {
    String written = text(value).orElse("false");
    if (written.equalsIgnoreCase("true")) {
      flags.add(flag);
    } else if (written.equalsIgnoreCase("false")) {
      flags.remove(flag);
    } else {
      report(value.start(), flag.id() + " is \"" + written + "\". Write true or false.");
    }
  }

  private List<Tag> readNames(Node mapping) {
    List<Tag> named = new ArrayList<>();
    for (Node.Member each : members(mapping)) {
      tag(each.key(), each.offset())
          .ifPresent(
              tag -> {
                named.add(tag);
                text(each.value())
                    .filter(name -> !name.isEmpty())
                    .ifPresent(name -> names.put(tag, name));
              });
    }
    return named;
  }

  private void readFormat(Node.Member member) {
    String name = bare(member.key());
    int start = member.value().start();
    if (!name.equals("*") && !name.matches(TemplateParser.NAME)) {
      report(
          member.offset(),
          "formats has " + name + ". Write a placeholder's name, or \"*\" for all others.");
      return;
    }
    text(member.value())
        .flatMap(
            written ->
                DeclaredFormat.parse(
                    written, place(start), fault -> report(start, name + " has " + fault)))
        .ifPresent(format -> formats.put(name, format));
  }

  private void readLevel(Check check, Node value) {
    text(value)
        .flatMap(
            name ->
                oneOf(Check.Level.values(), Check.Level::id, bare(name), value.start(), "level"))
        .ifPresent(level -> levels.put(check, level));
  }

  private void readPatterns(Check check, Node value) {
    for (Node item : items(value)) {
      text(item)
          .map(KeyPattern::new)
          .ifPresent(each -> ignored.computeIfAbsent(check, unused -> new ArrayList<>()).add(each));
    }
  }

  private Optional<Check> check(Node.Member member) {
    return oneOf(Check.values(), Check::id, bare(member.key()), member.offset(), "check");
  }

  private <T> Optional<T> oneOf(
      T[] values, Function<T, String> id, String name, int offset, String what) {
    Optional<T> match =
        Stream.of(values).filter(value -> id.apply(value).equalsIgnoreCase(name)).findFirst();
    if (match.isEmpty()) {
      unknown(offset, name, what, Stream.of(values).map(id).toList());
    }
    return match;
  }

  private List<Tag> tags(Node value) {
    return items(value).stream()
        .flatMap(item -> text(item).flatMap(name -> tag(name, item.start())).stream())
        .distinct()
        .toList();
  }

  private Optional<Tag> tag(String name, int offset) {
    if (Tag.isWellFormed(bare(name))) {
      return Optional.of(Tag.of(bare(name)));
    }
    report(
        offset,
        "\""
            + name
            + "\" is not a locale tag. Write one such as en or pt-BR, and several as a list: [en, de].");
    return Optional.empty();
  }

  private static List<Node> items(Node value) {
    return value instanceof Node.Sequence list ? list.items() : List.of(value);
  }

  private Optional<String> text(Node value) {
    if (value instanceof Node.Scalar scalar) {
      return scalar.isAbsent() ? Optional.empty() : Optional.of(scalar.text());
    }
    report(value.start(), "A single value belongs here, not a list or a mapping.");
    return Optional.empty();
  }

  private List<Node.Member> members(Node value) {
    if (!(value instanceof Node.Mapping mapping)) {
      if (!value.isAbsent()) {
        report(value.start(), "A mapping belongs here. Write each entry as key: value.");
      }
      return List.of();
    }
    Set<String> seen = new HashSet<>();
    mapping.members().stream()
        .filter(member -> !seen.add(member.key()))
        .forEach(
            member ->
                findings.general(
                    Check.DUPLICATE_KEY,
                    place(member.offset()),
                    member.key() + " is set twice. Join the two, or delete one."));
    return mapping.members();
  }

  /** Ruby writes {@code :en} for {@code en}. */
  private static String bare(String name) {
    return name.strip().replaceFirst("^:\"?(.*?)\"?$", "$1");
  }

  private void unknown(int offset, String name, String what, List<String> known) {
    String suggestion = Spelling.suggestion(name, known);
    report(
        offset,
        name
            + " is not a "
            + what
            + " of locale.yml."
            + (suggestion.isEmpty()
                ? " Use one of " + String.join(", ", known) + "."
                : suggestion));
  }

  private void report(int offset, String message) {
    findings.general(Check.BAD_DIRECTIVE, place(offset), message);
  }

  private Place place(int offset) {
    return new Place(requireNonNull(source), offset);
  }
}
