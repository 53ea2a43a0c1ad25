package dev.phrasebook.analysis.uses;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the {@link KeyIndex} of one catalogue. */
final class KeyIndexer {
  private static final Pattern ARGS = Pattern.compile("@args\\b");
  private static final KeyIndex.Parameters NONE =
      new KeyIndex.Parameters(List.of(), List.of(), List.of(), Set.of(), List.of(), Map.of());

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
                  signature.exposures(),
                  unpinned(signature),
                  displays(signature)));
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
    Set<String> shown = shown(signature);
    return signature.names().stream()
        .filter(name -> !shown.contains(name) && KeyIndex.Parameters.isNumbered(name))
        .toList();
  }

  /** The selector and the count come first in any wording. */
  private List<String> unpinned(Signature signature) {
    if (isPinned(signature.key())) {
      return List.of();
    }
    Set<String> shown = shown(signature);
    return signature.names().stream()
        .skip(signature.shape() == Signature.Shape.SELECT ? 1 : 0)
        .filter(name -> shown.contains(name) && !name.equals(Plural.COUNT))
        .toList();
  }

  /** A link takes its target's order. The {@code @args} of a namespace only adds names. */
  private boolean isPinned(String key) {
    Map<String, Definition> originals = catalog.of(catalog.settings().defaultLocale());
    Definition definition = originals.get(key);
    for (int left = Limits.DEPTH; left > 0 && definition != null; left--) {
      if (definition.entry().origin().comments().stream()
          .anyMatch(comment -> ARGS.matcher(comment.text()).lookingAt())) {
        return true;
      }
      definition = definition.message() instanceof Link link ? originals.get(link.target()) : null;
    }
    return false;
  }

  private Map<String, KeyIndex.Display> displays(Signature signature) {
    Set<String> withoutSprintf =
        placeholders(signature)
            .filter(placeholder -> placeholder.format() == null)
            .map(Placeholder::name)
            .collect(toSet());
    Map<String, KeyIndex.Display> displays = new HashMap<>();
    for (Parameter parameter : signature.parameters()) {
      if (!withoutSprintf.contains(parameter.name())) {
        continue;
      }
      if (parameter.format() == null) {
        displays.put(parameter.name(), KeyIndex.Display.PRINTED);
      } else if (parameter.has(ValueFormat.Kind.JAVA) || parameter.has(ValueFormat.Kind.AUTO)) {
        displays.put(parameter.name(), KeyIndex.Display.BY_TYPE);
      }
    }
    if (signature.shape() == Signature.Shape.SELECT) {
      displays.remove(signature.names().get(0));
    }
    return Map.copyOf(displays);
  }

  private Set<String> shown(Signature signature) {
    return placeholders(signature).map(Placeholder::name).collect(toSet());
  }

  private Stream<Placeholder> placeholders(Signature signature) {
    return Stream.ofNullable(catalog.endOf(catalog.settings().defaultLocale(), signature.key()))
        .flatMap(original -> original.message().texts().values().stream())
        .flatMap(text -> text.placeholders().stream());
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
