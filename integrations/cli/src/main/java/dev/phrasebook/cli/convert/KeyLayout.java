package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Lays flat keys out as trees, so that each is read back as the message that it is. */
final class KeyLayout {
  private static final String FILLER = "namespace";

  private final Tag defaultLocale;
  private final Map<Tag, Map<String, Draft>> byLocale = new LinkedHashMap<>();
  private final Map<String, Draft> originals;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> namespaces;
  private final Map<String, String> renamed = new HashMap<>();

  KeyLayout(Tag defaultLocale, List<Draft> all, BiConsumer<String, String> note) {
    this.defaultLocale = defaultLocale;
    for (Draft draft : all) {
      byLocale
          .computeIfAbsent(draft.at().locale(), unused -> new LinkedHashMap<>())
          .put(draft.at().key(), draft);
    }
    originals = byLocale.getOrDefault(defaultLocale, Map.of());
    byLocale.values().forEach(drafts -> keys.addAll(drafts.keySet()));
    namespaces = namespacesOf(keys);
    Map<String, Draft> first = new LinkedHashMap<>(originals);
    byLocale.values().forEach(drafts -> drafts.forEach(first::putIfAbsent));
    first.forEach(
        (key, draft) -> {
          if (namespaces.contains(key) && !canStandBesideItsKeys(key, draft)) {
            String name = key + ".text";
            while (keys.contains(name) || namespaces.contains(name)) {
              name += "_";
            }
            renamed.put(key, name);
            note.accept(
                draft.at().place(),
                "The key " + key + " is now " + name + ", because other keys lie below it.");
          }
        });
  }

  /** The YAML of each locale, by its file name. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    byLocale.forEach((locale, drafts) -> files.put(locale + ".yml", yaml(locale, drafts)));
    return files;
  }

  private String yaml(Tag locale, Map<String, Draft> drafts) {
    Value.Group document = new Value.Group();
    Value.Group root = new Value.Group();
    document.members().put(locale.toString(), root);
    Set<String> written = new HashSet<>();
    drafts.forEach(
        (key, draft) -> {
          List<String> comments = new ArrayList<>(draft.prose());
          if (locale.equals(defaultLocale)) {
            comments.addAll(declarations(key, draft));
          }
          String name = renamed.getOrDefault(key, key);
          written.add(name);
          root.putMessage(name, draft.value(), comments);
        });
    for (String namespace : mistakable(locale, written)) {
      root.putMessage(
          Keys.join(namespace, FILLER),
          new Value.StringScalar(""),
          List.of("This key makes " + namespace + " a namespace, and no plural or plain text."));
    }
    return YamlWriter.document(document);
  }

  /** Only a declaration tells a mapping's forms or cases from the flat keys beside it. */
  private List<String> declarations(String key, Draft draft) {
    List<String> lines = new ArrayList<>(draft.declarations());
    if (namespaces.contains(key)
        && !renamed.containsKey(key)
        && draft.value() instanceof Value.Group
        && !isMarked(draft)) {
      lines.add("@format count: auto");
    }
    return lines;
  }

  private boolean canStandBesideItsKeys(String key, Draft first) {
    boolean mapping =
        byLocale.values().stream()
            .map(drafts -> drafts.get(key))
            .anyMatch(draft -> draft != null && draft.value() instanceof Value.Group);
    if (!mapping) {
      return true;
    }
    boolean formBelow =
        List.of(PluralForm.values()).stream()
            .map(form -> Keys.join(key, form.key()))
            .anyMatch(below -> keys.contains(below) || namespaces.contains(below));
    boolean showsCount =
        Value.leaves(first.value()).values().stream()
            .anyMatch(
                leaf ->
                    leaf instanceof Value.StringScalar text
                        && Template.parse(text.text()).names().contains(Plural.COUNT));
    return originals.containsKey(key)
        && !formBelow
        && !first.declares("@select")
        && (showsCount || first.value() instanceof Value.StringScalar);
  }

  private static boolean isMarked(Draft draft) {
    return draft.declares("@format") || draft.declares("@ordinal") || draft.declares("@positions");
  }

  /**
   * The namespaces that could be misread as messages: those with only the names of plural forms in
   * them, and those whose keys are all in other locales.
   */
  private Set<String> mistakable(Tag locale, Set<String> written) {
    boolean original = locale.equals(defaultLocale);
    Set<String> own = namespacesOf(written);
    Set<String> known = original ? Set.of() : namespacesOf(originals.keySet());
    Set<String> found = new TreeSet<>();
    Set<String> paths = new HashSet<>(own);
    paths.addAll(written);
    paths.stream()
        .collect(groupingBy(Keys::parent))
        .forEach(
            (parent, children) -> {
              List<String> names = children.stream().map(Keys::last).toList();
              if (!parent.isEmpty()
                  && !known.contains(parent)
                  && !written.contains(parent)
                  && names.stream().allMatch(name -> PluralForm.ofKey(name) != null)
                  && (names.contains("other") || names.contains("few"))) {
                found.add(parent);
              }
            });
    for (String key : written) {
      if (!own.contains(key)
          && (original
              ? namespaces.contains(key)
              : known.contains(key) && !originals.containsKey(key))) {
        found.add(key);
      }
    }
    return found;
  }

  private static Set<String> namespacesOf(Set<String> keys) {
    return keys.stream().flatMap(key -> Keys.lineage(Keys.parent(key))).collect(toSet());
  }
}
