package dev.phrasebook.processor.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.model.Definition;
import dev.phrasebook.processor.model.Entry;
import dev.phrasebook.processor.model.Findings;
import dev.phrasebook.processor.model.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The default locale's messages, and the signatures that it alone decides. */
final class DefaultLocale {
  private final Tag tag;
  private final Findings findings;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Signature> signatures = new HashMap<>();
  private final Set<String> namespaces = new HashSet<>(Set.of(""));

  DefaultLocale(Tag tag, Entry.@Nullable Group root, Findings findings) {
    this.tag = tag;
    this.findings = findings;
    if (root != null) {
      root.children().forEach(this::collect);
    }
    Links links = new Links(tag, definitions, Map.of(), findings);
    links
        .resolve()
        .forEach(
            (key, target) -> {
              Signature linked = requireNonNull(signatures.get(target));
              signatures.put(
                  key, new Signature(key, linked.shape(), linked.parameters(), linked.cases()));
            });
    for (String key : definitions.keySet()) {
      String parent = Keys.parent(key);
      while (namespaces.add(parent)) {
        parent = Keys.parent(parent);
      }
    }
  }

  private void collect(String key, Entry entry) {
    if (entry instanceof Entry.Group group && !Shapes.isPlural(group, tag)) {
      group.children().forEach((name, child) -> collect(Keys.join(key, name), child));
    } else {
      define(key, new Definition(Shapes.message(entry), entry));
    }
  }

  private void define(String key, Definition definition) {
    Signature signature = Inference.signature(key, definition);
    if (signature.parameters().size() > Limits.PARAMETERS
        || signature.names().stream().anyMatch(name -> name.length() > Limits.NAME_LENGTH)) {
      findings.entry(
          Check.LIMIT,
          tag,
          key,
          definition.place("", ""),
          "has more than "
              + Limits.PARAMETERS
              + " placeholders, or one whose name is longer than "
              + Limits.show(Limits.NAME_LENGTH)
              + " characters. Split or shorten it.");
      return;
    }
    definitions.put(key, definition);
    signatures.put(key, signature);
  }

  Tag tag() {
    return tag;
  }

  /** The messages by key, in file order. */
  Map<String, Definition> definitions() {
    return definitions;
  }

  @Nullable Signature signature(String key) {
    return signatures.get(key);
  }

  Signatures signatures() {
    return new Signatures(
        definitions.keySet().stream().map(key -> requireNonNull(signatures.get(key))).toList());
  }

  boolean isNamespace(String key) {
    return namespaces.contains(key);
  }
}
