package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.cli.convert.BundleKey.Variant;
import dev.phrasebook.internal.locale.Tag;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** Most of Spring's exceptions give arguments to their detail, and none to the title or type. */
  private static final Pattern PROBLEM_DETAIL =
      Pattern.compile("(?s)problemDetail\\.(?!title\\.|type\\.).*");

  /** A constraint's code is the simple name of its annotation. */
  private static final Pattern ANY_FIELD_ERROR =
      Pattern.compile("(?s)(required|\\p{Lu}[\\p{L}\\d]*+)(\\..*)?");

  /** The lead that a text gives which only ICU can read. */
  private static final long DECISIVE = Integer.MAX_VALUE;

  private static final int MANY_TEXTS = 3;

  private final ValidatorTexts validator;
  private final Tag defaultLocale;
  private final Conversion.Bundles options;

  /** For each bundle, by how many texts ICU's syntax is ahead of the JDK's. */
  private final Map<String, Long> leadOfIcu = new HashMap<>();

  BundleSyntax(
      Collection<BundleKey> keys,
      ValidatorTexts validator,
      Tag defaultLocale,
      Conversion.Bundles options) {
    this.validator = validator;
    this.defaultLocale = defaultLocale;
    this.options = options;
    keys.stream()
        .flatMap(key -> key.variants.stream())
        .filter(each -> each.text().contains("{") && !each.bundle().equals(VALIDATION))
        .forEach(each -> leadOfIcu.merge(each.bundle(), vote(each), Long::sum));
  }

  /** {@code {name}} may be mere text, while a text that only ICU can read decides. */
  private long vote(Variant variant) {
    String text = variant.text();
    if (IcuPattern.chooses(text)
        || NAMED.matcher(text).results().anyMatch(n -> n.group(1) != null)) {
      return DECISIVE;
    }
    if (variant.isNumbered()) {
      return -1;
    }
    if (!validator.references(variant).isEmpty()) {
      return 0;
    }
    return NAMED.matcher(ConstraintTexts.STANDARD.matcher(text).replaceAll("")).find() ? 1 : 0;
  }

  void decide(BundleKey key) {
    String bundle = key.variants.get(0).bundle();
    String code = key.variants.get(0).written();
    boolean refers = key.variants.stream().anyMatch(each -> !validator.references(each).isEmpty());
    List<Variant> numbered = key.variants.stream().filter(Variant::isNumbered).toList();
    boolean fieldError = FIELD_ERROR.matcher(code).matches();
    if (bundle.equals(VALIDATION)) {
      key.syntax =
          key.anyText(ConstraintTexts.TOKEN.asPredicate()) ? Syntax.CONSTRAINT : Syntax.PLAIN;
    } else if (leadOfIcu.getOrDefault(bundle, 0L) > (refers ? DECISIVE / 2 : 0)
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
    } else if (PROBLEM_DETAIL.matcher(code).matches()) {
      key.syntax = Syntax.JAVA;
      key.mayGetNoArguments = key.anyText(BundleSyntax::hasLoneApostrophe);
    }
  }

  /** Whether a text's apostrophes depend on a constraint that only the application knows. */
  static boolean mayBeCustomConstraint(BundleKey key, Variant variant) {
    return key.syntax == Syntax.PLAIN
        && variant.text().contains("''")
        && !variant.bundle().equals(VALIDATION)
        && ANY_FIELD_ERROR.matcher(variant.written()).matches();
  }

  /** Advises the flag if texts without arguments double their apostrophes as a rule. */
  static Optional<String> missingFlag(List<BundleKey> keys) {
    List<Variant> plain =
        keys.stream()
            .filter(key -> key.syntax == Syntax.PLAIN)
            .flatMap(key -> key.variants.stream())
            .toList();
    List<Variant> doubled = plain.stream().filter(each -> each.text().contains("''")).toList();
    long lone = plain.stream().filter(each -> hasLoneApostrophe(each.text())).count();
    return doubled.size() < MANY_TEXTS || doubled.size() <= lone
        ? Optional.empty()
        : Optional.of(
            "%d texts without arguments have doubled apostrophes, such as %s. If your application shows them as single ones, convert again with --always-use-message-format."
                .formatted(doubled.size(), doubled.get(0).at().place()));
  }

  private static boolean hasLoneApostrophe(String text) {
    return text.replace("''", "").contains("'");
  }

  /** Other texts mean the same to the JDK, against which they can be proved. */
  private static boolean needsIcu(String text) {
    return IcuPattern.chooses(text)
        || NAMED.matcher(text).find()
        || text.contains("''")
        || (text.contains("{") && (text.contains("'") || text.contains("::")));
  }
}
