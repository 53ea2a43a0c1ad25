package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.cli.convert.BundleKey.Variant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the texts that only a validator can fill in. Under Spring it reads every bundle, while it
 * never evaluates a text of a locale file.
 */
final class ValidatorTexts {
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\)\\{(?!\\d++})([^{}]++)}");

  /**
   * An expression, unless it is a bare {@code ${user.name}}, as applications fill in themselves.
   */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "\\$\\{(?:(?:validatedValue|min|max|value|regexp|integer|fraction|inclusive)\\b"
              + "|(?![\\w.]*+}))[^{}]*+}");

  /** An escape, or a word that is no part of an address or of another placeholder. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\\\[{}$]|(?<![$%#{/=])\\{[a-zA-Z][\\w.-]++}");

  private final Map<String, Set<BundleKey>> byWrittenName = new HashMap<>();

  ValidatorTexts(Collection<BundleKey> keys) {
    for (BundleKey key : keys) {
      for (Variant each : key.variants) {
        byWrittenName.computeIfAbsent(each.written(), unused -> new LinkedHashSet<>()).add(key);
      }
    }
  }

  /** The keys that a text names in braces. */
  List<BundleKey> references(Variant variant) {
    return REFERENCE
        .matcher(variant.text())
        .results()
        .flatMap(found -> byWrittenName.getOrDefault(found.group(1), Set.of()).stream())
        .toList();
  }

  /** Gives each key that must stay for this text's sake, with the reason. */
  void holdBack(BundleKey key, Variant variant, BiConsumer<String, String> stay) {
    TextOrigin at = variant.at();
    for (BundleKey target : key.syntax == Syntax.ICU ? List.<BundleKey>of() : references(variant)) {
      stay.accept(key.name, at.says("refers to " + target.name + ", which a validator fills in."));
      stay.accept(target.name, target.variants.get(0).at().says("is needed by " + key.name + "."));
    }
    Matcher expression = EXPRESSION.matcher(variant.text());
    Matcher attribute = ATTRIBUTE.matcher(variant.text());
    if (expression.find()) {
      stay.accept(
          key.name, at.says("has " + expression.group() + ", which a validator evaluates."));
    } else if (key.syntax == Syntax.PLAIN && attribute.find()) {
      stay.accept(
          key.name, at.says("has " + attribute.group() + ", which a validator may replace."));
    }
  }
}
