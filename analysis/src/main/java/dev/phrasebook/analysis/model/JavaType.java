package dev.phrasebook.analysis.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The type of a parameter, such as {@code java.util.List<? extends java.lang.Number>}.
 *
 * @param name a primitive, a qualified class name, or one of the constants here
 * @param arguments a class's type arguments, a wildcard's bound, or an array's component
 */
public record JavaType(String name, List<JavaType> arguments) {
  /** The name of a wildcard without a bound. */
  public static final String ANY = "?";

  /** The name of a wildcard with an upper bound. */
  public static final String EXTENDS = "? extends";

  /** The name of a wildcard with a lower bound. */
  public static final String SUPER = "? super";

  /** The name of an array. */
  public static final String ARRAY = "[]";

  private static final List<String> PRIMITIVES =
      List.of("boolean", "byte", "short", "int", "long", "char", "float", "double");
  private static final Pattern BOUNDED = Pattern.compile("\\?\\s*(extends|super)\\s(.*)");

  /** Reads a type as a signature has it. */
  public static JavaType of(String type) {
    return read(type, "");
  }

  /** Reads a type as users write it, where a simple name is of {@code java.lang}. */
  public static Optional<JavaType> parse(String written) {
    boolean tooDeep = written.chars().filter(c -> "<[?".indexOf(c) >= 0).count() > Limits.DEPTH;
    return tooDeep
        ? Optional.empty()
        : Optional.of(read(written, "java.lang."))
            .filter(type -> !type.isWildcard() && type.isLegal());
  }

  private static JavaType read(String written, String implied) {
    String text = written.strip();
    Matcher bounded = BOUNDED.matcher(text);
    if (bounded.matches()) {
      return new JavaType("? " + bounded.group(1), List.of(read(bounded.group(2), implied)));
    }
    if (text.endsWith(ARRAY)) {
      return new JavaType(ARRAY, List.of(read(text.substring(0, text.length() - 2), implied)));
    }
    List<JavaType> arguments = new ArrayList<>();
    int open = text.indexOf('<');
    if (open > 0 && text.endsWith(">")) {
      DeclarationComments.items(text.substring(open + 1, text.length() - 1))
          .forEach(each -> arguments.add(read(each, implied)));
      text = text.substring(0, open).strip();
    }
    boolean whole = text.contains(".") || text.equals(ANY) || PRIMITIVES.contains(text);
    return new JavaType(whole ? text : implied + text, List.copyOf(arguments));
  }

  private boolean isLegal() {
    if (isPrimitive() || name.equals(ANY)) {
      return arguments.isEmpty();
    }
    return (!isClass() || SourceVersion.isName(name))
        && arguments.stream().allMatch(JavaType::isLegal)
        && (name.equals(ARRAY) || arguments.stream().noneMatch(JavaType::isPrimitive))
        && (isClass() || !arguments.get(0).isWildcard());
  }

  /** Whether it is one of Java's eight primitives. */
  public boolean isPrimitive() {
    return PRIMITIVES.contains(name);
  }

  private boolean isWildcard() {
    return List.of(ANY, EXTENDS, SUPER).contains(name);
  }

  private boolean isClass() {
    return !isPrimitive() && !isWildcard() && !name.equals(ARRAY);
  }

  /** The names of all the classes in it. */
  public Stream<String> classes() {
    return Stream.concat(
        isClass() ? Stream.of(name) : Stream.empty(),
        arguments.stream().flatMap(JavaType::classes));
  }

  @Override
  public String toString() {
    String inner = arguments.stream().map(JavaType::toString).collect(joining(", "));
    return switch (name) {
      case ARRAY -> inner + ARRAY;
      case EXTENDS, SUPER -> name + " " + inner;
      default -> inner.isEmpty() ? name : name + "<" + inner + ">";
    };
  }
}
