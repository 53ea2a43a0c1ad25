package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Resolves one locale's links, and removes the dangling and the circular ones. */
final class Links {
  private final Tag tag;
  private final Map<String, Definition> own;
  private final Map<String, Definition> inherited;
  private final Findings findings;
  private final NavigableSet<String> keys = new TreeSet<>();
  private final Set<String> expanding = new HashSet<>();
  private final Set<String> expanded = new HashSet<>();
  private int copies;

  /**
   * Takes a locale's messages.
   *
   * @param own its messages, which this changes
   * @param inherited the messages that it falls back on
   */
  Links(
      Tag tag, Map<String, Definition> own, Map<String, Definition> inherited, Findings findings) {
    this.tag = tag;
    this.own = own;
    this.inherited = inherited;
    this.findings = findings;
  }

  /** Maps each valid link to the key of the message that it resolves to. */
  Map<String, String> resolve() {
    if (ownLinks().isEmpty()) {
      return Map.of();
    }
    keys.addAll(own.keySet());
    keys.addAll(inherited.keySet());
    ownLinks().forEach(this::expand);
    Map<String, String> ends = new LinkedHashMap<>();
    List<String> broken = new ArrayList<>();
    for (String key : ownLinks()) {
      end(key).ifPresentOrElse(end -> ends.put(key, end), () -> broken.add(key));
    }
    broken.forEach(own::remove);
    return ends;
  }

  private List<String> ownLinks() {
    return own.entrySet().stream()
        .filter(each -> each.getValue().message() instanceof Link)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Replaces a link to a namespace with a link for each message in it. */
  private void expand(String key) {
    Definition definition = own.get(key);
    if (definition == null
        || !(definition.message() instanceof Link link)
        || expanded.contains(key)
        || expanding.size() > Limits.DEPTH
        || !expanding.add(key)) {
      return;
    }
    for (String above = link.target(); !above.isEmpty(); above = Keys.parent(above)) {
      expand(above);
    }
    below(link.target()).forEach(this::expand);
    List<String> targets = definitionOf(link.target()) == null ? below(link.target()) : List.of();
    boolean intoItself = targets.stream().anyMatch(expanding::contains);
    if (intoItself || copies + targets.size() > Limits.LINKED_ENTRIES) {
      report(
          intoItself ? Check.BAD_LINK : Check.LIMIT,
          key,
          "links to "
              + link.target()
              + (intoItself
                  ? ", which leads back to it in a circle. Link to a key outside of it."
                  : ", so that links add more than "
                      + Limits.show(Limits.LINKED_ENTRIES)
                      + " entries. Look for links to links."));
      remove(key);
    } else if (!targets.isEmpty() && !inherited.containsKey(key)) {
      remove(key);
      copies += targets.size();
      for (String target : targets) {
        String copy = key + target.substring(link.target().length());
        own.putIfAbsent(copy, new Definition(new Link(target), definition.entry()));
        keys.add(copy);
        expanded.add(copy);
      }
    }
    expanding.remove(key);
    expanded.add(key);
  }

  private void remove(String key) {
    own.remove(key);
    if (!inherited.containsKey(key)) {
      keys.remove(key);
    }
  }

  private List<String> below(String namespace) {
    return List.copyOf(keys.subSet(namespace + ".", namespace + "/")); // "/" sorts after ".".
  }

  private Optional<String> end(String start) {
    Set<String> path = new LinkedHashSet<>();
    String key = start;
    Definition definition = definitionOf(key);
    while (definition != null && definition.message() instanceof Link link) {
      if (!path.add(key) || path.size() > Limits.DEPTH) {
        report(
            Check.BAD_LINK,
            start,
            path.size() > Limits.DEPTH
                ? "leads through more than " + Limits.DEPTH + " links. Link to the text itself."
                : "links in a circle: "
                    + String.join(" -> ", path)
                    + " -> "
                    + key
                    + ". Give one of them text.");
        return Optional.empty();
      }
      key = link.target();
      definition = definitionOf(key);
    }
    if (definition == null) {
      String suggestion = Spelling.suggestion(key, keys);
      report(
          Check.BAD_LINK,
          start,
          "links to "
              + key
              + ", which is no message."
              + (suggestion.isEmpty()
                  ? " Link to a key that exists, or put quotes around it if it is text."
                  : suggestion));
      return Optional.empty();
    }
    return Optional.of(key);
  }

  /** For each HTML key whose links, in this locale, end at a key that is not HTML: that message. */
  Map<String, Definition> plainTargetsOfHtml() {
    Map<String, Definition> targets = new LinkedHashMap<>();
    for (Map<String, Definition> messages : List.of(own, inherited)) {
      messages.forEach(
          (key, definition) -> {
            if (definition.message() instanceof Link && Keys.isHtml(key)) {
              String end = key;
              for (int left = Limits.DEPTH;
                  left > 0 && messageOf(end) instanceof Link link;
                  left--) {
                end = link.target();
              }
              Definition target = definitionOf(end);
              if (target != null
                  && !Keys.isHtml(end)
                  && (own.containsKey(end) || own.containsKey(key))) {
                targets.put(key, target);
              }
            }
          });
    }
    return targets;
  }

  private @Nullable Message messageOf(String key) {
    Definition definition = definitionOf(key);
    return definition == null ? null : definition.message();
  }

  @Nullable Definition definitionOf(String key) {
    return own.getOrDefault(key, inherited.get(key));
  }

  private void report(Check check, String key, String message) {
    findings.entry(check, tag, key, requireNonNull(own.get(key)).place("", ""), message);
  }
}
