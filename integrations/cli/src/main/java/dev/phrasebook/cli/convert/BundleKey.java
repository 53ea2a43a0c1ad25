package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** One key of the bundles, with its texts in all files and the syntax that they are written in. */
final class BundleKey {
  /** An argument of {@code MessageFormat}. */
  static final Pattern NUMBERED = Pattern.compile("\\{\\s*+\\d++\\s*+[,}]");

  enum Syntax {
    /** Spring shows a text as it stands when it has no arguments for it. */
    PLAIN,
    JAVA,
    ICU,
    CONSTRAINT
  }

  /**
   * The key's text in one file.
   *
   * @param bundle the file's base name
   * @param base whether the file has no locale in its name, so that all locales fall back to it
   * @param written the key as the file has it
   */
  record Variant(String bundle, boolean base, String written, TextOrigin at, String text) {
    Tag locale() {
      return at.locale();
    }

    boolean isNumbered() {
      return NUMBERED.matcher(text).find();
    }
  }

  final String name;
  final List<Variant> variants = new ArrayList<>();
  final List<Drafts.LocaleText> texts = new ArrayList<>();
  final Samples samples = new Samples();

  /** The keys that the formats of these texts read. */
  final List<Drafts.LocaleText> support = new ArrayList<>();

  Syntax syntax = Syntax.PLAIN;

  /** Whether only translations have arguments, in which case callers may pass none. */
  boolean mayGetNoArguments;

  BundleKey(String name) {
    this.name = name;
  }

  boolean anyText(Predicate<String> test) {
    return variants.stream().map(Variant::text).anyMatch(test);
  }
}
