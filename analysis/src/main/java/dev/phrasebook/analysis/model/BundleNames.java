package dev.phrasebook.analysis.model;

import dev.phrasebook.analysis.model.LocaleNames.Split;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds locales in names like those of resource bundles: {@code messages_pt_BR}. The end of {@code
 * user_id} is a language code too, so a suffix counts only if the other files confirm it.
 */
public final class BundleNames {
  private final NavigableSet<String> names;
  private final Function<String, Set<String>> keys;
  private final Tag defaultLocale;
  private final Set<Tag> configured;
  private final Map<String, Split> endings = new HashMap<>();

  /** The names that end in a locale, by their base name. */
  private final Map<String, List<String>> bundles = new HashMap<>();

  /**
   * Takes the names of files, without extensions and possibly with folders.
   *
   * @param keys gives the keys of a name's files; it is called only for ambiguous names
   */
  public BundleNames(
      Set<String> names,
      Function<String, Set<String>> keys,
      Tag defaultLocale,
      Set<Tag> configured) {
    this.names = new TreeSet<>(names);
    this.keys = keys;
    this.defaultLocale = defaultLocale;
    this.configured = configured;
    for (String name : names) {
      for (Split split : LocaleNames.splits(name, end -> LocaleNames.isLocale(end, configured))) {
        if (endings.putIfAbsent(name, split) == null) {
          bundles.computeIfAbsent(split.base(), base -> new ArrayList<>()).add(name);
        }
      }
    }
  }

  /** Returns the base name and the locale, if the name's suffix counts as a locale. */
  public Optional<Split> split(String name) {
    Split ending = endings.get(name);
    // Only shared keys show that mail_ru_lv or mail_de_formal is one locale of mail.
    for (Split longer : LocaleNames.splits(name, end -> mayBeLocale(end, ending == null))) {
      if (longer.equals(ending)) {
        break;
      } else if (sharesKey(name, longer.base(), ending == null ? name : ending.base())) {
        return Optional.of(longer);
      }
    }
    return Optional.ofNullable(ending)
        .filter(
            split ->
                (isBundle(split.base())
                        && !(bundles.containsKey(name) && LocaleNames.isAlsoAWord(split.locale())))
                    || sharesKey(name, split.base()));
  }

  /** Whether other files are named as translations of this one, which has the default locale. */
  public boolean isBase(String name) {
    return names.subSet(name, false, name + Character.MAX_VALUE, false).stream()
        .anyMatch(other -> split(other).filter(split -> split.base().equals(name)).isPresent());
  }

  /** Whether a file has a key of another file of the bundle with this base name. */
  public boolean sharesKey(String name, String base) {
    return sharesKey(name, base, name);
  }

  private boolean sharesKey(String name, String base, String except) {
    Set<String> others = new HashSet<>(bundles.getOrDefault(base, List.of()));
    others.add(base);
    return others.stream()
        .filter(other -> names.contains(other) && !other.equals(name) && !other.equals(except))
        .anyMatch(other -> !Collections.disjoint(keys.apply(name), keys.apply(other)));
  }

  private boolean mayBeLocale(String suffix, boolean withAnyVariant) {
    String language = suffix.split("[-_]", 2)[0];
    return LocaleNames.isLocale(suffix, configured)
        || LocaleNames.isKnown(suffix, configured)
        || (withAnyVariant
            && Tag.isWellFormed(suffix)
            && LocaleNames.isKnown(language, configured)
            && !LocaleNames.isAlsoAWord(Tag.of(language)));
  }

  private boolean isBundle(String base) {
    List<String> members = bundles.getOrDefault(base, List.of());
    boolean several = names.contains(base) || members.size() > 1;
    return base.toLowerCase(Locale.ROOT).endsWith("messages")
        || members.stream()
            .flatMap(member -> Optional.ofNullable(endings.get(member)).stream())
            .map(Split::locale)
            .anyMatch(
                suffix ->
                    suffix.isSameLanguage(defaultLocale)
                        || suffix.toString().matches("[a-z]+-([A-Z]|x-).*")
                        || (several
                            && suffix.id().length() == 2
                            && !LocaleNames.isAlsoAWord(suffix)));
  }
}
