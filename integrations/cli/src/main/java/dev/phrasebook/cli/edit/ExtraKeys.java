package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Picks the leaves of translations that nothing in the default locale accounts for. */
final class ExtraKeys implements Predicate<LeafKey> {
  private final Analysis analysis;
  private final Tag defaultLocale;
  private final Entry.Group original;
  private final Set<String> sharedKeys;
  private final Map<Tag, Set<String>> extras = new HashMap<>();

  /** The default locale must have texts. */
  ExtraKeys(Analysis analysis) {
    this.analysis = analysis;
    sharedKeys = SharedKeys.of(analysis);
    defaultLocale = analysis.defaultLocale();
    original = requireNonNull(analysis.trees().roots().get(defaultLocale));
  }

  @Override
  public boolean test(LeafKey leaf) {
    String key = leaf.key();
    return !leaf.locale().equals(defaultLocale)
        && (isExtraBesideOriginal(leaf)
            || (original.find(key) == null
                && analysis.ownerOf(key).isEmpty()
                && !isPartOfOriginal(key)))
        && !standsForLinkedNamespace(leaf)
        && !Coverage.isReadByFormats(key + ".")
        && !analysis.findings().policy().ignores(Check.EXTRA_KEY, leaf.locale(), key);
  }

  /** A message for a key that is the original's namespace, or flat keys beside its message. */
  private boolean isExtraBesideOriginal(LeafKey leaf) {
    Set<String> extra =
        extras.computeIfAbsent(leaf.locale(), locale -> Set.copyOf(analysis.extraKeys(locale)));
    if (Keys.lineage(leaf.key()).noneMatch(extra::contains)) {
      return false;
    }
    String owner = analysis.ownerOf(leaf.key()).orElse(null);
    return owner == null
        ? original.find(leaf.key()) instanceof Entry.Group
        : sharedKeys.contains(owner)
            || !(analysis.entry(leaf.locale(), owner) instanceof Entry.Group);
  }

  /** Forms count even where the original is broken, or only Rails takes it for a plural. */
  private boolean isPartOfOriginal(String key) {
    return (PluralForm.ofKey(Keys.last(key)) != null
            && original.find(Keys.parent(key)) instanceof Entry.Group forms
            && forms.children().keySet().stream().anyMatch(name -> PluralForm.ofKey(name) != null))
        || Keys.lineage(key)
            .map(original::find)
            .anyMatch(entry -> entry instanceof Entry.Text || entry instanceof Entry.Sequence);
  }

  /** A link may stand for a namespace that the default locale itself has only through a link. */
  private boolean standsForLinkedNamespace(LeafKey leaf) {
    return Keys.lineage(leaf.key()).map(original::find).anyMatch(Entry.Reference.class::isInstance)
        && analysis.messages(defaultLocale).keySet().stream()
            .anyMatch(key -> LeafKey.isWithin(key, leaf.key()));
  }
}
