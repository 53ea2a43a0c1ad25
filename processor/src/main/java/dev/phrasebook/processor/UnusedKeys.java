package dev.phrasebook.processor;

import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.rule.Check;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out which keys the module never calls. */
final class UnusedKeys {
  private final Tag defaultLocale;
  private final Policy policy;
  private final List<String> keys;
  private final Map<String, Set<String>> linkTargets = new HashMap<>();

  /** Keys, and namespaces of which every key counts as used. */
  private final Set<String> used = new HashSet<>();

  UnusedKeys(CheckedCatalog catalog, Policy policy) {
    this.defaultLocale = catalog.settings().defaultLocale();
    this.policy = policy;
    this.keys =
        policy.level(Check.UNUSED_KEY) == Check.Level.OFF
            ? List.of()
            : List.copyOf(catalog.of(defaultLocale).keySet());
    for (String key : keys) {
      for (Map<String, Definition> messages : catalog.messages().values()) {
        Definition definition = messages.get(key);
        if (definition != null && definition.message() instanceof Link link) {
          linkTargets.computeIfAbsent(key, unused -> new HashSet<>()).add(link.target());
        }
      }
    }
  }

  void called(String key) {
    if (used.add(key)) {
      linkTargets.getOrDefault(key, Set.of()).forEach(this::called);
    }
  }

  /** A literal may be a key for a lookup, or, as in {@code "status." + name}, the start of one. */
  void mentioned(String literal) {
    if (!keys.isEmpty() && !literal.isEmpty()) {
      called(literal);
    }
  }

  Optional<Finding> finding() {
    keys.stream().filter(this::isUnderUsedPrefix).forEach(this::called);
    List<String> unused =
        keys.stream()
            .filter(
                key ->
                    !used.contains(key)
                        && !Coverage.isReadByFormats(key)
                        && !policy.ignores(Check.UNUSED_KEY, defaultLocale, key))
            .toList();
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                Check.UNUSED_KEY,
                policy.level(Check.UNUSED_KEY),
                "",
                null,
                "This module never calls "
                    + Coverage.list(defaultLocale, unused)
                    + ". Delete what is dead, and list under ignore what templates or other modules use."));
  }

  private boolean isUnderUsedPrefix(String key) {
    String parent = Keys.parent(key);
    return !parent.isEmpty() && (used.contains(parent + ".") || isUnderUsedPrefix(parent));
  }
}
