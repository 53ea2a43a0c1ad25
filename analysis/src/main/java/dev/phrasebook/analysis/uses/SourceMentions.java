package dev.phrasebook.analysis.uses;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.message.Keys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds possible uses of keys in the files that no compiler reads: templates, scripts, settings and
 * Kotlin. Names are matched without their types and across files, so it may find too many uses but
 * not too few.
 */
public final class SourceMentions {
  private static final String NAME = "\\p{javaJavaIdentifierPart}++";
  private static final Pattern IDENTIFIER = Pattern.compile(NAME);
  private static final Pattern CALL =
      Pattern.compile("(?:\\.|::)\\s*+(" + NAME + ")|(" + NAME + ")(\\s*+\\()?");
  private static final Pattern ANNOTATION = Pattern.compile("@(?:\\w++\\.)*+([A-Z]\\w*+)");
  private static final Pattern CONSTANT = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_]++");
  private static final Pattern VALIDATION = Pattern.compile("(?:jakarta|javax)\\.validation\\.");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}._/-]++");
  private static final Pattern SHORT_WORD = Pattern.compile("[a-z]{1,2}");
  private static final Pattern ENDING =
      Pattern.compile("(?:^|['\"}]|__|%[sd])([._-]\\p{L}[\\p{L}\\p{N}._-]*+)");
  private static final Pattern PLACEHOLDER = Pattern.compile("[%{$]");
  private static final Pattern PROPERTY_NAME = Pattern.compile("(?m)^[^=:\\s]++\\h*+[=:]");
  private static final Pattern CODE = Pattern.compile(".*\\.(?:java|kts?|groovy|scala)");
  private static final Pattern LOCALE_FILE = Pattern.compile(".*\\.(?:ya?ml|json)");
  private static final Pattern BINARY =
      Pattern.compile(
          "(?i).*\\.(?:class|gif|ico|jar|jpe?g|mp4|pdf|phrasebook|png|ttf|webp|woff2?|zip)");

  /** A character as Java, JavaScript, properties and markup escape it. */
  public static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\u+(\\p{XDigit}{4})|&#[xX](\\p{XDigit}{1,4});|&#(\\d{1,4});|\\\\([ :=\"'\\\\/])|&(amp|lt|gt|quot|apos);");

  private static final int VARIABLE_DEPTH = 2;

  private final KeyUsage usage;
  private final Set<String> methods = new HashSet<>();
  private final Set<String> literals = new HashSet<>();

  /** The keys that are more than one word, by the word that they start with; that may be empty. */
  private final Map<String, List<String>> phrases = new HashMap<>();

  /** Starts on a catalogue's uses. */
  public SourceMentions(KeyUsage usage) {
    this.usage = usage;
    for (String key : usage.index().paths()) {
      Matcher word = WORD.matcher(key);
      if (!word.matches()) {
        phrases
            .computeIfAbsent(word.lookingAt() ? word.group() : "", first -> new ArrayList<>())
            .add(key);
      }
    }
  }

  /**
   * Adds the mentions in the files of a build that are not Java. One that cannot be read is
   * skipped.
   *
   * @param folders of sources and resources; they need not exist
   * @param outputs the folders among or below these that the build writes
   * @param localeFolders whose locale files define keys, and use none
   */
  public static void addUncompiled(
      KeyUsage usage, List<Path> folders, List<Path> outputs, List<Path> localeFolders) {
    SourceMentions mentions = new SourceMentions(usage);
    Set<Path> files = new HashSet<>();
    folders.forEach(folder -> files.addAll(ResourceFiles.in(folder, Integer.MAX_VALUE)));
    files.removeIf(file -> outputs.stream().anyMatch(file::startsWith));
    for (Path folder : localeFolders) {
      Path root = folder.toAbsolutePath().normalize();
      files.removeIf(
          file -> file.startsWith(root) && LOCALE_FILE.matcher(file.toString()).matches());
    }
    files.removeIf(file -> !mayHoldKeys(file) || file.toString().endsWith(".java"));
    files.forEach(file -> mentions.read(file, ResourceFiles.text(file)));
    mentions.finish();
  }

  /** Whether a file is not of a kind that is known to be binary. */
  public static boolean mayHoldKeys(Path file) {
    return !BINARY.matcher(file.toString()).matches();
  }

  /** Whether a file is a program's source. */
  public static boolean isCode(Path file) {
    return CODE.matcher(file.toString()).matches();
  }

  /** Reads a file. UTF-16 without a byte-order mark reads as its text with zeros between. */
  public void read(Path file, String content) {
    String text = content.replace("\0", "");
    if (file.toString().endsWith(".properties")) {
      text = PROPERTY_NAME.matcher(text.replaceAll("\\\\\\R\\h*+", "")).replaceAll("");
    }
    for (String reading : new HashSet<>(List.of(text, unescaped(text)))) {
      if (isCode(file)) {
        readOtherCode(reading);
      } else {
        readText(reading);
      }
    }
  }

  /** Notes the name of a method that may be a generated one. */
  public void called(String method) {
    methods.add(method);
  }

  /** Kotlin and its like nest code in strings, so each word is taken for a literal too. */
  private void readOtherCode(String source) {
    WORD.matcher(source).results().forEach(word -> literal(word.group(), false));
    readText(source);
    code(source);
  }

  /** Reads a template of any engine, a script or a configuration. */
  private void readText(String text) {
    calls(text);
    ENDING.matcher(text).results().forEach(ending -> usage.suffix(ending.group(1)));
    phrases.getOrDefault("", List.of()).stream().filter(text::contains).forEach(usage::key);
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      readWord(text, words.start(), word);
      // The key may be a property of a variable, as in #{msg.welcome}.
      int dot = word.indexOf('.');
      for (int i = 0; i < VARIABLE_DEPTH && dot > 0; i++, dot = word.indexOf('.', dot + 1)) {
        readWord(text, words.start() + dot + 1, word.substring(dot + 1));
      }
      if (word.endsWith(".") || word.endsWith("_") || word.endsWith("-")) {
        // Thymeleaf starts a computed part with two underscores. A full stop ends a sentence.
        boolean continued = words.end() < text.length() && text.charAt(words.end()) > ' ';
        if (continued && text.charAt(words.end()) != '<') {
          usage.prefix(word.endsWith("__") ? word.substring(0, word.length() - 2) : word);
        }
      }
    }
  }

  private void readWord(String text, int start, String word) {
    usage.key(word);
    if (word.endsWith(".")) { // As in "Loading...", which a catalogue keeps without its dots.
      usage.key(Keys.normalize(word));
    }
    for (String phrase : phrases.getOrDefault(word, List.of())) {
      if (text.startsWith(phrase, start)) {
        usage.key(phrase);
      }
    }
  }

  /**
   * Reads a string of a program.
   *
   * @param endsArgument whether it is a whole argument of a call
   */
  public void literal(String text, boolean endsArgument) {
    readText(text);
    literals.add(text);
    usage.key(text);
    usage.spring().code(text);
    if (endsArgument && SHORT_WORD.matcher(text).matches()) {
      // A language such as "de" may be a namespace, but is not the start of "delete".
      Stream.of(".", "_", "-").map(text::concat).forEach(usage::prefix);
    } else if (!endsArgument || !usage.index().has(text)) {
      String start = PLACEHOLDER.split(text, 2)[0];
      literals.add(start);
      usage.prefix(start);
    }
  }

  private void code(String code) {
    calls(code);
    usage.enums().read(code);
    ANNOTATION.matcher(code).results().forEach(name -> usage.spring().code(name.group(1)));
    boolean validated = VALIDATION.matcher(code).find();
    for (Matcher names = IDENTIFIER.matcher(code); names.find(); ) {
      String name = names.group();
      if (validated) {
        usage.spring().field(name);
      }
      if (CONSTANT.matcher(name).matches()) { // An enum constant's name may serve as a key.
        usage.key(name);
      }
    }
  }

  private void calls(String text) {
    for (Matcher call = CALL.matcher(text); call.find(); ) {
      if (call.group(1) != null) {
        methods.add(call.group(1));
      } else if (call.group(3) != null) {
        methods.add(call.group(2));
      }
    }
  }

  /** Records the uses that depend on several files. Call it after reading all of them. */
  public void finish() {
    typedCalls(usage.index().methods());
    if (methods.contains("models")) {
      usage.models();
    }
    if (methods.contains("scope")) {
      for (String literal : literals) {
        String start = literal.endsWith(".") ? literal : literal + ".";
        usage.addInAnyScope(KeyUse.possible(start, KeyUse.Kind.PREFIX));
        usage.suffix("." + literal);
        if (literal.endsWith("_") || literal.endsWith("-")) {
          usage.addInAnyScope(KeyUse.possible(literal, KeyUse.Kind.PREFIX));
        }
      }
    }
  }

  /** A scope may be stored in a variable, so the names of a call chain need not be adjacent. */
  private void typedCalls(KeyIndex.Scope scope) {
    scope.twins().keySet().stream()
        .filter(methods::contains)
        .map(scope.twins()::get)
        .forEach(methods::add);
    scope.keys().keySet().stream()
        .filter(methods::contains)
        .map(scope.keys()::get)
        .forEach(usage::key);
    scope.scopes().keySet().stream()
        .filter(methods::contains)
        .map(scope.scopes()::get)
        .forEach(this::typedCalls);
  }

  /** Marks as used the keys whose removal would rename a method that is called. */
  public void keepRivals(Accessor.Namespace namespace) {
    for (Accessor member : namespace.members()) {
      if (methods.contains(member.name())) {
        keepRivals(member, namespace);
        if (member instanceof Accessor.Namespace inner) {
          keepRivals(inner);
        }
      }
    }
  }

  /** A method that lost a name clash would be renamed if the winning key were removed. */
  private void keepRivals(Accessor called, Accessor.Namespace namespace) {
    String usual = usualName(called);
    if (!called.literalName().equals(usual)) {
      for (Accessor rival : namespace.members()) {
        if (!rival.name().equals(called.name()) && usualName(rival).equals(usual)) {
          usage.key(rival.key());
          usage.prefix(rival.key() + ".");
        }
      }
    }
  }

  private static String usualName(Accessor member) {
    return JavaNames.method(Keys.last(member.key()), Keys.parent(member.key()).isEmpty());
  }

  /** Returns a text with the characters that its escapes stand for. */
  public static String unescaped(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
  }

  private static String character(MatchResult escape) {
    if (escape.group(4) != null) {
      return escape.group(4);
    } else if (escape.group(5) != null) {
      return CharacterReferences.named(escape.group(5));
    } else if (escape.group(3) != null) {
      return Character.toString(Integer.parseInt(escape.group(3)));
    }
    return Character.toString(
        Integer.parseInt(requireNonNullElse(escape.group(1), escape.group(2)), 16));
  }
}
