package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds possible uses of keys in source text, without a compiler. Names are matched without their
 * types and across files, so it may find too many uses but not too few.
 */
final class SourceMentions {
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
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

  /**
   * A comment, a character, a text block or a string, and whether that ends an argument. One that
   * is left open matches too, or each opening inside it would be read to the end again.
   */
  private static final Pattern JAVA_TOKEN =
      Pattern.compile(
          "//[^\\n\\r]*+|/\\*.*?(?:\\*/|\\z)|'(?:[^'\\\\]|\\\\.){1,8}+'"
              + "|\"\"\"(?<block>(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+)(?:\"\"\")?"
              + "|\"(?<string>(?:[^\"\\\\\\n]++|\\\\.)*+)\"?(?=\\s*+(?<closed>[,)])?)",
          Pattern.DOTALL);

  private final KeyUsage usage;
  private final Set<String> methods = new HashSet<>();
  private final Set<String> literals = new HashSet<>();

  SourceMentions(KeyUsage usage) {
    this.usage = usage;
  }

  void readJava(String source) {
    code(withoutStrings(source, this::literal));
  }

  /** Reads only a Java file's enums, since the compiler reports its calls. */
  void readJavaEnums(String source) {
    usage.enums().read(withoutStrings(source, (text, endsArgument) -> {}));
  }

  private static String withoutStrings(String source, BiConsumer<String, Boolean> literals) {
    Matcher token = JAVA_TOKEN.matcher(source);
    StringBuilder code = new StringBuilder();
    while (token.find()) {
      String block = token.group("block");
      String string = block == null ? token.group("string") : block.strip();
      if (string != null) {
        literals.accept(unescape(string), token.group("closed") != null);
      }
      token.appendReplacement(code, " ");
    }
    return token.appendTail(code).toString();
  }

  /** Kotlin and its like nest code in strings, so each word is taken for a literal too. */
  void readOtherCode(String source) {
    WORD.matcher(source).results().forEach(word -> literal(word.group(), false));
    readText(source);
    code(source);
  }

  /** Reads a template of any engine, a script or a configuration. */
  void readText(String text) {
    calls(text);
    ENDING.matcher(text).results().forEach(ending -> usage.suffix(ending.group(1)));
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      usage.key(word);
      if (word.endsWith(".") || word.endsWith("_") || word.endsWith("-")) {
        // Thymeleaf starts a computed part with two underscores. A full stop ends a sentence.
        boolean continued = words.end() < text.length() && text.charAt(words.end()) > ' ';
        if (continued && text.charAt(words.end()) != '<') {
          usage.prefix(word.endsWith("__") ? word.substring(0, word.length() - 2) : word);
        }
      }
    }
  }

  private void literal(String text, boolean endsArgument) {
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
  void finish() {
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
  void keepRivals(Accessor.Namespace namespace) {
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
    if (!called.name().equals(usual)) {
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

  private static String unescape(String string) {
    return UNICODE_ESCAPE
        .matcher(string)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
        .replaceAll("\\\\([\"'\\\\])", "$1");
  }
}
