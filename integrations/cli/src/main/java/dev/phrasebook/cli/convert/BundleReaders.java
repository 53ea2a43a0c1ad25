package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle.Control;
import java.util.Set;
import java.util.stream.Stream;

/** Knows whose text each of the bundles' locales is shown, by the rules of ResourceBundle. */
final class BundleReaders {
  private final Drafts drafts;
  private final Map<Tag, List<Tag>> before = new LinkedHashMap<>();
  private final Map<Tag, List<Tag>> after = new LinkedHashMap<>();

  BundleReaders(Drafts drafts, Set<Tag> locales) {
    this.drafts = drafts;
    Tag base = drafts.defaultLocale();
    Control control = Control.getControl(Control.FORMAT_PROPERTIES);
    LocaleSettings settings = LocaleSettings.of(base).withLocales(locales);
    for (Tag locale : Stream.concat(Stream.of(base), locales.stream()).distinct().toList()) {
      Stream<Tag> parents =
          control.getCandidateLocales("", locale.toLocale()).stream()
              .filter(parent -> !parent.getLanguage().isEmpty())
              .map(Tag::of);
      before.put(
          locale, Stream.of(Stream.of(locale), parents, Stream.of(base)).flatMap(s -> s).toList());
      after.put(locale, Fallbacks.chain(locale, settings));
    }
  }

  /** The locales that are shown one of a key's texts. */
  List<Tag> of(BundleText text, List<BundleText> all) {
    return before.entrySet().stream()
        .filter(each -> first(each.getValue(), all).contains(text))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A catalogue also falls back to a language's other regions, which a bundle never does. */
  void noteOtherFallbacks(List<BundleText> all) {
    before.forEach(
        (locale, chain) -> {
          List<String> old = first(chain, all).stream().map(BundleText::text).toList();
          for (BundleText text : first(after.getOrDefault(locale, chain), all)) {
            if (!old.isEmpty() && !old.contains(text.text())) {
              text.note(drafts, "is also shown in " + locale + ", which lacks the key.");
            }
          }
        });
  }

  /** The texts of the first locale in a chain that has any. */
  private static List<BundleText> first(List<Tag> chain, List<BundleText> all) {
    return chain.stream()
        .map(locale -> all.stream().filter(text -> text.locale().equals(locale)).toList())
        .filter(texts -> !texts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
