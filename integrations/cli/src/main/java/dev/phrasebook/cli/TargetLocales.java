package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.locale.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the locales to translate into.
 *
 * @param doing starts a note about one, as "Exporting" does
 */
record TargetLocales(Analysis analysis, Terminal terminal, String doing) {
  /** Returns those that the user named or, if none, all but the default one. */
  List<Tag> of(List<Tag> named) {
    return named.isEmpty() ? translated() : named.stream().map(this::choose).distinct().toList();
  }

  private List<Tag> translated() {
    Tag source = analysis.defaultLocale();
    List<Tag> targets = locales().stream().filter(each -> !each.equals(source)).toList();
    if (targets.isEmpty()) {
      throw new WrongUsage("There is no locale but " + source + ". Name a new one with --locale.");
    }
    return targets;
  }

  /** Returns the folder's own spelling of a locale, and says so where there was a choice. */
  private Tag choose(Tag wanted) {
    List<Tag> locales = locales();
    if (locales.contains(wanted)) {
      return locales.get(locales.indexOf(wanted));
    }
    Optional<Tag> same = locales.stream().filter(wanted::isSameLocale).findFirst();
    if (same.isPresent()) {
      terminal.note(doing + " " + same.get() + ", the folder's name for " + wanted + ".");
      return same.get();
    }
    Tag added = wanted.inUsualCase();
    String relatives =
        locales.stream()
            .filter(each -> each.language().equals(wanted.language()))
            .map(each -> "--locale " + each)
            .collect(joining(" or "));
    if (!relatives.isEmpty()) {
      terminal.note(
          doing + " " + added + " as a new locale. For the folder's own, give " + relatives + ".");
    }
    return added;
  }

  private List<Tag> locales() {
    return analysis.knownLocales().stream().sorted(Comparator.comparing(Tag::id)).toList();
  }
}
