package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Converts one {@code MessageFormat} pattern. */
final class MessagePattern {
  /**
   * A lone apostrophe is text unless it quotes braces, since that is what translators mean by it.
   * {@code ${0}} is a price, and anything else in its place an expression.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "''|'(?<quoted>[{}](?:[^']++|'')*+)'|\\$\\{(?!\\d)[^{}]*+}|\\{\\s*+(?<name>"
              + TemplateParser.NAME
              + ")\\s*+(?:,\\s*+(?<type>\\w++)\\s*+(?:,(?<style>(?:[^{}]++|\\{[^{}]*+})*+))?)?}");

  /** The choice that is a plural: 0, 1 and more, or 1 and more. */
  private static final Pattern PLURAL =
      Pattern.compile(
          "(?s)\\s*(?:0#(?<zero>[^|]*)\\|\\s*)?1#(?<one>[^|]*)\\|\\s*(?:1<|2#)(?<other>[^|]*)");

  private final String count;
  private final Consumer<String> note;

  /** Starts on a pattern in which the argument with this number, if any, is the count. */
  MessagePattern(String count, Consumer<String> note) {
    this.count = count;
    this.note = note;
  }

  /** The number of the argument by which a pattern chooses a plural form. */
  static Optional<String> chooser(String pattern) {
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      if ("choice".equals(token.group("type"))
          && PLURAL.matcher(String.valueOf(token.group("style"))).matches()) {
        return Optional.of(token.group("name"));
      }
    }
    return Optional.empty();
  }

  Optional<Value> convert(String pattern, Tag locale) {
    if (chooser(pattern).isEmpty()) {
      return text(pattern, "other").map(Value.class::cast);
    }
    PluralRule rule = PluralRule.of(locale);
    boolean oneIsOnly1 =
        LongStream.rangeClosed(0, 200)
            .allMatch(n -> (rule.category(n) == PluralForm.ONE) == (n == 1));
    Value.Group forms = new Value.Group();
    for (String form : List.of("zero", "one", "other")) {
      Optional<Value.Text> text = text(pattern, form);
      if (text.isEmpty()) {
        return Optional.empty();
      }
      forms.put(form.equals("one") && !oneIsOnly1 ? "1" : form, text.get());
    }
    return Optional.of(forms);
  }

  private Optional<Value.Text> text(String pattern, String form) {
    TextBuilder text = new TextBuilder();
    return append(pattern, form, text) ? Optional.of(text.build()) : Optional.empty();
  }

  private boolean append(String pattern, String form, TextBuilder text) {
    int end = 0;
    for (Matcher token = TOKEN.matcher(pattern); token.find(); end = token.end()) {
      text.literal(pattern.substring(end, token.start()));
      if (token.group("name") != null) {
        if (!appendArgument(token, form, text)) {
          note.accept(
              "is left out: "
                  + token.group()
                  + " has no counterpart. Write it as a plural or a select.");
          return false;
        }
      } else if (token.group().startsWith("$")) {
        note.accept("has the expression " + token.group() + ", which is now plain text.");
        text.literal(token.group());
      } else {
        text.literal(requireNonNullElse(token.group("quoted"), "''").replace("''", "'"));
      }
    }
    if (TOKEN.matcher(pattern).replaceAll("").matches("(?s).*\\{\\s*\\w+\\s*,.*")) {
      note.accept("is left out: its braces nest too deeply, or one is not closed.");
      return false;
    }
    text.literal(pattern.substring(end));
    return true;
  }

  private boolean appendArgument(Matcher token, String form, TextBuilder text) {
    String name = token.group("name");
    String type = requireNonNullElse(token.group("type"), "");
    if (type.equals("choice")) {
      Matcher plural = PLURAL.matcher(String.valueOf(token.group("style")));
      // ChoiceFormat gives its first text to whatever lies below its first limit.
      return name.equals(count)
          && plural.matches()
          && append(requireNonNullElse(plural.group(form), plural.group("one")), form, text);
    }
    if (!type.matches("|number|date|time")) {
      return false;
    }
    if (!type.isEmpty()) {
      note.accept("no longer formats " + token.group() + ". Pass that argument through formats().");
    }
    text.placeholder(
        name.equals(count) ? Plural.COUNT : Character.isDigit(name.charAt(0)) ? "arg" + name : name,
        "");
    return true;
  }
}
