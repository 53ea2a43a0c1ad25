package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.DeclarationComments;
import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @args}, {@code @select}, {@code @format}, {@code @ordinal} and {@code @positions}.
 * Other comments are prose.
 */
final class DeclarationParser {
  private static final Pattern DIRECTIVE = Pattern.compile("@(\\w+):?\\s*(.*)");
  private static final Pattern ARGUMENT =
      Pattern.compile("(" + TemplateParser.NAME + ")(?:\\s*:\\s*(.+))?");
  private static final List<String> DIRECTIVES = List.of("args", "select");

  private final Tag tag;
  private final JavaTypes types;
  private final Findings findings;

  DeclarationParser(Tag tag, JavaTypes types, Findings findings) {
    this.tag = tag;
    this.types = types;
    this.findings = findings;
  }

  @Nullable Declaration parse(String key, Origin origin) {
    Map<String, String> arguments = new LinkedHashMap<>();
    Map<String, DeclaredFormat> formats = new LinkedHashMap<>();
    String selector = null;
    String selectorType = null;
    boolean ordinal = false;
    List<String> positions = List.of();
    Place first = null;
    for (Origin.Comment comment : origin.comments()) {
      Matcher directive = DIRECTIVE.matcher(comment.text());
      if (!directive.matches()) {
        continue;
      }
      Consumer<String> report =
          message -> findings.entry(Check.BAD_DIRECTIVE, tag, key, comment.place(), message);
      String name = directive.group(1);
      String rest = directive.group(2);
      List<String> items = DeclarationComments.items(rest).stream().map(String::strip).toList();
      if (name.equals("args")) {
        items.forEach(argument -> parseArgument(argument, arguments, report));
      } else if (name.equals("format") && DeclarationComments.isDeclaration(comment.text())) {
        items.forEach(each -> parseFormat(each, comment.place(), formats, report));
      } else if (name.equals("ordinal") && rest.isEmpty()) {
        ordinal = true;
      } else if (name.equals("positions") && rest.contains(",")) {
        positions = items;
      } else if (!name.equals("select")) {
        misspelled(name, rest)
            .ifPresent(
                meant -> report.accept("declares @" + name + ". Did you mean @" + meant + "?"));
        continue;
      } else {
        Matcher select = ARGUMENT.matcher(rest);
        if (selector != null || !select.matches() || select.group(1).equals(Plural.COUNT)) {
          report.accept(
              "needs one @select with one name other than count, such as @select gender.");
        } else {
          selector = select.group(1);
          selectorType = select.group(2) == null ? null : enumType(select.group(2), report);
        }
      }
      first = requireNonNullElse(first, comment.place());
    }
    return first == null
        ? null
        : new Declaration(arguments, selector, selectorType, formats, ordinal, positions, first);
  }

  /**
   * Finds a misspelled declaration. The text after the name must fit too, or prose such as
   * {@code @original} would count.
   */
  private static Optional<String> misspelled(String name, String rest) {
    List<String> candidates = new ArrayList<>(DIRECTIVES);
    if (DeclaredFormat.NAMES.stream().anyMatch(format -> rest.contains(": " + format))) {
      candidates.add("format");
    }
    if (rest.isEmpty() && name.regionMatches(true, 0, "ord", 0, 3)) {
      candidates.add("ordinal");
    }
    return Spelling.nearest(name, candidates);
  }

  private static void parseFormat(
      String text, Place place, Map<String, DeclaredFormat> formats, Consumer<String> report) {
    Matcher parts = ARGUMENT.matcher(text);
    if (!parts.matches() || parts.group(2) == null) {
      report.accept(
          "has \""
              + text
              + "\" in @format. Write each name with its format: @format total: currency(EUR), due: date(long)");
    } else if (formats.containsKey(parts.group(1))) {
      report.accept("names " + parts.group(1) + " twice in @format. Delete one.");
    } else {
      DeclaredFormat.parse(parts.group(2), place, fault -> report.accept("has " + fault))
          .ifPresent(format -> formats.put(parts.group(1), format));
    }
  }

  private void parseArgument(String text, Map<String, String> arguments, Consumer<String> report) {
    Matcher argument = ARGUMENT.matcher(text);
    if (!argument.matches()) {
      report.accept(
          "has \""
              + text
              + "\" in @args. Write names with commas between, each with a type if you like: @args min: int, unit");
    } else if (arguments.containsKey(argument.group(1))) {
      report.accept("names " + argument.group(1) + " twice in @args. Delete one.");
    } else {
      arguments.put(
          argument.group(1), argument.group(2) == null ? "" : type(argument.group(2), report));
    }
  }

  private @Nullable String enumType(String written, Consumer<String> report) {
    if (SourceVersion.isName(written)
        && types.exists(written)
        && !types.constants(written).equals(Optional.of(List.of()))) {
      return written;
    }
    report.accept(
        "has the type "
            + written
            + " in @select, which is no known enum with constants. Write the qualified name of one that the package can see, such as com.acme.OrderStatus.");
    return null;
  }

  private String type(String written, Consumer<String> report) {
    JavaType type = JavaType.parse(written).orElse(null);
    if (type != null && type.classes().allMatch(types::exists)) {
      if (types.isWellFormed(type)) {
        return type.toString();
      }
      report.accept(
          "has the type "
              + written
              + " in @args, whose type arguments do not suit their class. Mend them, or leave them out.");
      return "";
    }
    report.accept(
        "has the type "
            + written
            + " in @args, which is not known. Use a primitive, a class of java.lang, or the qualified name of a class that the package can see."
            + Spelling.suggestion(
                written,
                List.of("String", "Number", "Object", "int", "long", "double", "boolean")));
    return "";
  }
}
