package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.cli.convert.BundleKey.Variant;
import dev.phrasebook.internal.locale.Tag;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells which syntax the texts of a key are in, from them and from the rest of their bundle. */
final class BundleSyntax {
  private static final String VALIDATION = "ValidationMessages";
  private static final Pattern NAMED =
      Pattern.compile(
          "(?<![$%#{])\\{\\s*+[\\p{L}_]\\w*+\\s*+(?:}|(,\\s*+(?:number|date|time)\\b))");
  private static final Pattern CHOICE = Pattern.compile("\\{\\d++,\\s*+choice");

  /** Spring gives every field error that it makes itself the field's name as an argument. */
  private static final Pattern FIELD_ERROR =
      Pattern.compile(
          "(?s)(typeMismatch|methodInvocation|Assert(True|False)|(Decimal)?(Min|Max)|Digits|Email"
              + "|(Future|Past)(OrPresent)?|(Negative|Positive)(OrZero)?|Not(Blank|Empty|Null)|Null"
              + "|Pattern|Size|Length|Range|URL)(\\..*)?");

  private final Tag defaultLocale;
  private final Conversion.Bundles options;

  /** For each bundle, by how many texts ICU's syntax is ahead of the JDK's. */
  private final Map<String, Long> leadOfIcu = new HashMap<>();

  BundleSyntax(Collection<BundleKey> keys, Tag defaultLocale, Conversion.Bundles options) {
    this.defaultLocale = defaultLocale;
    this.options = options;
    keys.stream()
        .flatMap(key -> key.variants.stream())
        .filter(each -> each.text().contains("{") && !each.bundle().equals(VALIDATION))
        .forEach(each -> leadOfIcu.merge(each.bundle(), vote(each), Long::sum));
  }

  /** {@code {name}} may be mere text, while a text that only ICU can read decides. */
  private static long vote(Variant variant) {
    String text = variant.text();
    if (IcuPattern.chooses(text)
        || NAMED.matcher(text).results().anyMatch(n -> n.group(1) != null)) {
      return Integer.MAX_VALUE;
    }
    if (variant.isNumbered()) {
      return -1;
    }
    return NAMED.matcher(ConstraintTexts.STANDARD.matcher(text).replaceAll("")).find() ? 1 : 0;
  }

  void decide(BundleKey key) {
    String bundle = key.variants.get(0).bundle();
    String code = options.namespaces() ? key.name.substring(key.name.indexOf('.') + 1) : key.name;
    List<Variant> numbered = key.variants.stream().filter(Variant::isNumbered).toList();
    boolean fieldError = FIELD_ERROR.matcher(code).matches();
    if (bundle.equals(VALIDATION)) {
      key.syntax =
          key.anyText(ConstraintTexts.TOKEN.asPredicate()) ? Syntax.CONSTRAINT : Syntax.PLAIN;
    } else if (leadOfIcu.getOrDefault(bundle, 0L) > 0
        && key.anyText(BundleSyntax::needsIcu)
        && !key.anyText(CHOICE.asPredicate())) {
      key.syntax = Syntax.ICU;
    } else if (numbered.isEmpty() && key.anyText(ConstraintTexts.STANDARD.asPredicate())) {
      key.syntax = Syntax.CONSTRAINT;
    } else if (fieldError || options.alwaysUseMessageFormat()) {
      key.syntax = Syntax.JAVA;
    } else if (!numbered.isEmpty()) {
      key.syntax = Syntax.JAVA;
      key.mayGetNoArguments =
          numbered.stream().noneMatch(each -> each.locale().equals(defaultLocale));
    }
  }

  /** Other texts mean the same to the JDK, against which they can be proved. */
  private static boolean needsIcu(String text) {
    return IcuPattern.chooses(text)
        || NAMED.matcher(text).find()
        || text.contains("''")
        || (text.contains("{") && (text.contains("'") || text.contains("::")));
  }
}
