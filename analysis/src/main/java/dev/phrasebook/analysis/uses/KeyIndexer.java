package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Signature;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the {@link KeyIndex} of one catalogue. */
final class KeyIndexer {
  private static final KeyIndex.Parameters NONE =
      new KeyIndex.Parameters(List.of(), List.of(), List.of(), Set.of());

  private final CheckedCatalog catalog;
  private final Map<String, Set<String>> links = new HashMap<>();
  private final Set<String> paths = new HashSet<>();
  private final Map<String, Integer> listSizes = new HashMap<>();

  KeyIndexer(CheckedCatalog catalog) {
    this.catalog = catalog;
  }

  KeyIndex index(Collection<LocaleKeys> locales, Set<Tag> incomplete) {
    Tag defaultLocale = catalog.settings().defaultLocale();
    Map<String, KeyIndex.Parameters> parameters = new LinkedHashMap<>();
    for (Signature signature : catalog.signatures().all()) {
      signature.parts().values().forEach(part -> link(signature.key(), part.option()));
      parameters.put(
          signature.key(),
          signature.parameters().isEmpty() && signature.exposures().isEmpty()
              ? NONE
              : new KeyIndex.Parameters(
                  signature.names(),
                  signature.positions(),
                  strays(signature),
                  signature.exposures()));
    }
    Map<String, List<String>> forms = new LinkedHashMap<>();
    catalog
        .of(defaultLocale)
        .forEach((key, own) -> forms.put(key, List.copyOf(own.message().texts().keySet())));
    locales.forEach(this::add);
    return new KeyIndex(
        defaultLocale,
        !incomplete.contains(defaultLocale),
        parameters,
        forms,
        links,
        paths,
        listSizes,
        scope(catalog.root()));
  }

  private List<String> strays(Signature signature) {
    Definition original = catalog.endOf(catalog.settings().defaultLocale(), signature.key());
    Set<String> shown = original == null ? Set.of() : original.message().names();
    return signature.names().stream()
        .filter(name -> !shown.contains(name) && KeyIndex.Parameters.isNumbered(name))
        .toList();
  }

  private void add(LocaleKeys locale) {
    paths.addAll(locale.keys());
    paths.addAll(locale.otherPaths());
    locale.links().forEach(this::link);
    locale.listSizes().forEach((path, size) -> listSizes.merge(path, size, Math::max));
  }

  private void link(String key, String target) {
    links.computeIfAbsent(key, unused -> new HashSet<>()).add(target);
  }

  static KeyIndex.Scope scope(Accessor.Namespace namespace) {
    Map<String, String> keys = new HashMap<>();
    Map<String, KeyIndex.Scope> scopes = new HashMap<>();
    Map<String, String> twins = new HashMap<>();
    for (Accessor member : namespace.members()) {
      if (member.hasTwin()) {
        twins.put(member.literalName(), member.name());
      }
      if (member instanceof Accessor.Namespace inner) {
        scopes.put(member.name(), scope(inner));
      } else {
        keys.put(member.name(), member.key());
      }
    }
    return new KeyIndex.Scope(Map.copyOf(keys), Map.copyOf(scopes), Map.copyOf(twins));
  }
}
