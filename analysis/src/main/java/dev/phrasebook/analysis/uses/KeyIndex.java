package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the checks of calls, templates and unused keys need to know about a catalogue. It holds no
 * texts and each key only once, so it is small enough to cache between builds.
 *
 * @param complete whether every file of the default locale could be read
 * @param parameters what each key with a signature takes, in the order of the signatures
 * @param forms the names of the forms of each of the default locale's messages, in their order
 * @param links for a key, the keys that it links to in any locale
 * @param paths every path at which any locale has a message or a form, valid or not
 * @param listSizes for a path, the most items that a locale's list has there
 * @param methods the methods of the generated class
 */
public record KeyIndex(
    Tag defaultLocale,
    boolean complete,
    Map<String, Parameters> parameters,
    Map<String, List<String>> forms,
    Map<String, Set<String>> links,
    Set<String> paths,
    Map<String, Integer> listSizes,
    Scope methods) {
  /**
   * What a message takes.
   *
   * @param names the names of its parameters
   * @param positions their order in an array of arguments
   * @param strays the numbered parameters that the default locale's text does not show
   * @param exposures where its texts are fit to be shown unescaped
   * @param unpinned the parameters whose order follows the wording, as no {@code @args} fixes it
   * @param displays how the text shows each parameter whose format, if any, takes every type
   */
  public record Parameters(
      List<String> names,
      List<String> positions,
      List<String> strays,
      Set<Exposure> exposures,
      List<String> unpinned,
      Map<String, Display> displays) {
    /** Whether {@code convert} gave this name to an argument of a {@code MessageFormat}. */
    static boolean isNumbered(String name) {
      return name.matches("arg\\d{1,4}");
    }

    /** Whether a use shows the text as it is written, with any numbered argument as {@code {0}}. */
    boolean areLeftOutBy(KeyUse use) {
      return names.isEmpty()
          || (use.arguments().equals(new CallArguments.Positional(0))
              && names.stream().allMatch(Parameters::isNumbered));
    }

    /** Returns the names that get no value when this many arguments are passed. */
    List<String> after(int count) {
      return positions.stream().skip(count).filter(names::contains).toList();
    }
  }

  /** How a value of any type is shown: as it prints, or by a format that goes by its type. */
  public enum Display {
    PRINTED,
    BY_TYPE
  }

  /**
   * One generated class's methods by name: those for messages, and those for inner scopes.
   *
   * @param twins for the name of each deprecated twin, the method that it stands for
   */
  public record Scope(
      Map<String, String> keys, Map<String, Scope> scopes, Map<String, String> twins) {
    /** Returns the methods of a namespace. */
    public static Scope of(Accessor.Namespace namespace) {
      return KeyIndexer.scope(namespace);
    }

    /** Returns each key's chain: the names of the methods down to it, with dots between. */
    public Map<String, String> chains() {
      Map<String, String> chains = new HashMap<>();
      keys.forEach((method, key) -> chains.put(key, method));
      scopes.forEach(
          (method, inner) ->
              inner.chains().forEach((key, rest) -> chains.put(key, method + "." + rest)));
      return chains;
    }
  }

  /** Indexes a catalogue. */
  public static KeyIndex of(LocaleTrees trees, CheckedCatalog catalog) {
    return of(catalog, trees.roots(), trees.incomplete());
  }

  /** Merges the keys of all locales. Only the default locale is read from the catalogue. */
  public static KeyIndex of(
      CheckedCatalog catalog, Collection<LocaleKeys> locales, Set<Tag> incomplete) {
    return new KeyIndexer(catalog).index(locales, incomplete);
  }

  /** Indexes a library's catalogue, without its methods. */
  public static KeyIndex of(Library library) {
    return of(
        new CheckedCatalog(
            library.settings(),
            library.signatures(),
            library.messages(),
            new Accessor.Namespace("", "", List.of())));
  }

  /** Indexes what passed the checks, and no broken entries. */
  public static KeyIndex of(CheckedCatalog catalog) {
    return of(catalog, Map.of(), Set.of());
  }

  private static KeyIndex of(
      CheckedCatalog catalog, Map<Tag, Entry.Group> roots, Set<Tag> incomplete) {
    return of(
        catalog,
        Stream.concat(catalog.messages().keySet().stream(), roots.keySet().stream())
            .distinct()
            .map(locale -> LocaleKeys.of(catalog, locale, roots.get(locale)))
            .toList(),
        incomplete);
  }

  /** Whether the default locale gives a key a signature. */
  public boolean has(String key) {
    return parameters.containsKey(key);
  }

  /** Returns the key of the message that a path names or leads into, as {@code files.one} does. */
  public Optional<String> ownerOf(String path) {
    return Keys.lineage(withinDepth(path)).filter(this::has).findFirst();
  }

  /** Returns some keys, and all that their links and parts lead to in any locale. */
  Set<String> reachableFrom(Collection<String> starts) {
    Set<String> reached = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      String key = pending.remove();
      if (reached.add(key)) {
        pending.addAll(links.getOrDefault(key, Set.of()));
      }
    }
    return reached;
  }

  /** Cuts a path to the depth limit, since looking up all its levels takes quadratic time. */
  private static String withinDepth(String path) {
    int dot = path.indexOf('.');
    for (int level = 0; level < Limits.DEPTH && dot >= 0; level++) {
      dot = path.indexOf('.', dot + 1);
    }
    return dot < 0 ? path : path.substring(0, dot);
  }

  /** Whether any locale has a message or a form at this key, valid or not. */
  public boolean defines(String key) {
    String path = Keys.normalize(key);
    if (paths.contains(key) || paths.contains(path)) {
      return true;
    }
    String item = Keys.last(path);
    return item.matches("\\d{1,9}")
        && Integer.parseInt(item) < listSizes.getOrDefault(Keys.parent(path), 0);
  }
}
