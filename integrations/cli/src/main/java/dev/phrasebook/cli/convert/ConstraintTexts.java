package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the messages of Bean Validation, in which {@code {max}} is a constraint's attribute. */
final class ConstraintTexts {
  private static final Pattern BRACES =
      Pattern.compile("\\\\([{}$\\\\])|\\$\\{[^{}]*+}|\\{([^{}]++)}");
  private static final Pattern STANDARD =
      Pattern.compile("\\{(min|max|value|regexp|integer|fraction)}");

  private ConstraintTexts() {}

  static boolean nameAnAttribute(List<BundleText> texts) {
    return texts.stream().anyMatch(each -> STANDARD.matcher(each.text()).find());
  }

  /** Converts one key in all its locales. */
  static void convert(List<BundleText> texts, Drafts drafts) {
    Set<String> names = new LinkedHashSet<>();
    Map<BundleText, TextBuilder> built = new LinkedHashMap<>();
    texts.forEach(text -> built.put(text, read(text, names, drafts)));
    // The validator prints attributes without the locale's separators.
    List<String> declared =
        names.isEmpty()
            ? List.of()
            : List.of(
                "@args " + String.join(", ", names),
                "@format " + names.stream().map(name -> name + ": text").collect(joining(", ")));
    built.forEach(
        (text, value) ->
            drafts.put(
                text.locale(),
                text.key(),
                new Draft(text.place(), value.build(), text.comments(), "", declared)));
  }

  private static TextBuilder read(BundleText source, Set<String> names, Drafts drafts) {
    TextBuilder text = new TextBuilder();
    int end = 0;
    for (Matcher token = BRACES.matcher(source.text()); token.find(); end = token.end()) {
      text.literal(source.text().substring(end, token.start()));
      String name = token.group(2);
      if (token.group(1) != null) {
        text.literal(token.group(1));
      } else if (name != null && name.matches("[a-zA-Z]\\w*")) {
        names.add(name);
        text.placeholder(name, "");
      } else {
        source.note(drafts, "has the expression " + token.group() + ", which is now plain text.");
        text.literal(token.group());
      }
    }
    return text.literal(source.text().substring(end));
  }
}
