package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes unwanted leaves from a file, and the parents that they leave empty. */
final class Remover {
  private final Outline outline;
  private final Predicate<LeafKey> unwanted;

  /** The members and nodes through which a wanted leaf is reached, by way of an alias or not. */
  private final Set<Object> needed = Collections.newSetFromMap(new IdentityHashMap<>());

  Remover(Outline outline, Predicate<LeafKey> unwanted) {
    this.outline = outline;
    this.unwanted = unwanted;
  }

  /** Returns the text without the unwanted leaves, except for what a remaining alias needs. */
  String result() {
    for (KeyOccurrence occurrence : outline.occurrences()) {
      if (occurrence.parent() == null) {
        mark(occurrence.locale(), occurrence.key(), occurrence.member());
      }
    }
    while (true) {
      for (KeyOccurrence occurrence : outline.occurrences()) {
        if (needed.contains(occurrence.member())
            || (!Layout.isAlias(occurrence.member())
                && needed.contains(occurrence.member().value()))) {
          occurrence.lineage().forEach(each -> needed.add(each.member()));
        }
      }
      TextEdits edits = new TextEdits(outline.text());
      KeyCutter.add(
          outline, outline.occurrences().stream().filter(this::isOutermostToGo).toList(), edits);
      List<KeyOccurrence> anchors =
          outline.occurrences().stream().filter(occurrence -> isMissed(occurrence, edits)).toList();
      if (anchors.isEmpty()) {
        return edits.result();
      }
      anchors.forEach(occurrence -> mark(null, occurrence.key(), occurrence.member()));
    }
  }

  /** Notes what is needed below a member, which outside of a locale is everything. */
  private boolean mark(@Nullable Tag locale, String key, Node.Member member) {
    List<Node.Member> children = Layout.members(member.value());
    boolean list = member.value() instanceof Node.Sequence;
    boolean leaf =
        children.isEmpty()
            || (list && children.stream().allMatch(item -> item.value() instanceof Node.Scalar));
    boolean wanted =
        leaf && (locale == null || key.isEmpty() || !unwanted.test(new LeafKey(locale, key)));
    for (Node.Member child : leaf ? List.<Node.Member>of() : children) {
      wanted |= mark(locale, Keys.join(key, Layout.name(child)), child);
    }
    if (wanted) {
      needed.add(member);
      needed.add(member.value());
      if (list) {
        // Items go by their position, so a list stays whole.
        children.forEach(item -> mark(null, key, item));
      }
    }
    return wanted;
  }

  private boolean goes(KeyOccurrence occurrence) {
    return !occurrence.key().isEmpty() && !needed.contains(occurrence.member());
  }

  private boolean isOutermostToGo(KeyOccurrence occurrence) {
    KeyOccurrence parent = occurrence.parent();
    return goes(occurrence) && !occurrence.isItem() && (parent == null || !goes(parent));
  }

  /** Whether a removed occurrence has an anchor that a remaining alias uses. */
  private boolean isMissed(KeyOccurrence occurrence, TextEdits edits) {
    String anchor = goes(occurrence) ? outline.anchor(occurrence) : null;
    return anchor != null
        && Pattern.compile("\\*" + Pattern.quote(anchor) + "(?![^\\s,\\]}])")
            .matcher(outline.text())
            .results()
            .anyMatch(alias -> !edits.covers(alias.start()));
  }
}
