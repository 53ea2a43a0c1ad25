package dev.phrasebook.analysis.uses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Infers the arguments that a template passes to a message. */
final class TemplateArguments {
  /**
   * A lone argument may be a map of all the values. A template has no types, so only its wording
   * tells {@code ${error.params}} from {@code ${user.name}}.
   */
  private static final Pattern SEVERAL_VALUES =
      Pattern.compile(
          "(?i)(?:map|args|arguments|params|parameters|values|vars|variables|placeholders"
              + "|attrs|attributes|props|properties|model|data|context|array|list)(?![a-z])");

  private static final Pattern ENTRY = Pattern.compile("(['\"]?)([\\w-]++)\\1\\s*+:");
  private static final Pattern NEW_ARRAY = Pattern.compile("new\\s++[\\w.]++\\s*+\\[\\s*+]\\s*+");

  private TemplateArguments() {}

  /** Reads arguments that are written one by one. */
  static CallArguments of(List<Snippet> given) {
    if (given.stream().anyMatch(each -> each.text().equals(KeyExpression.COMPUTED))) {
      return CallArguments.UNKNOWN;
    }
    return given.size() == 1 ? lone(given.get(0)) : new CallArguments.Positional(given.size());
  }

  /** Reads the array that {@code msgWithParams} takes. */
  static CallArguments ofArray(List<Snippet> given) {
    return given.stream()
        .findFirst()
        .flatMap(TemplateArguments::elements)
        .map(TemplateArguments::of)
        .orElse(CallArguments.UNKNOWN);
  }

  /** Returns the elements of a list or an array that is written out in SpEL. */
  static Optional<List<Snippet>> elements(Snippet code) {
    Matcher array = NEW_ARRAY.matcher(code.text());
    Snippet braces = array.lookingAt() ? code.from(array.end()) : code;
    return braces.isEnclosedBy("{") ? Optional.of(braces.inside("{").items()) : Optional.empty();
  }

  private static CallArguments lone(Snippet argument) {
    if (argument.isEnclosedBy("'") || argument.isEnclosedBy("|") || argument.isEnclosedBy("#{")) {
      return new CallArguments.Positional(1);
    }
    Snippet code = argument.isEnclosedBy("${") ? argument.inside("${").strip() : argument;
    Optional<List<Snippet>> entries = elements(code);
    if (entries.isPresent()) {
      return names(entries.get());
    }
    return SEVERAL_VALUES.matcher(code.text()).find()
        ? CallArguments.UNKNOWN
        : new CallArguments.Positional(1);
  }

  private static CallArguments names(List<Snippet> entries) {
    List<String> names = new ArrayList<>();
    for (Snippet entry : entries) {
      Matcher name = ENTRY.matcher(entry.text());
      if (!name.lookingAt()) {
        return CallArguments.UNKNOWN;
      }
      names.add(name.group(2));
    }
    return new CallArguments.Named(names);
  }
}
