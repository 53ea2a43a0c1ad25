package dev.phrasebook.cli.yaml;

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
  private final Predicate<Leaf> unwanted;

  /** The members and nodes through which a wanted leaf is reached, by way of an alias or not. */
  private final Set<Object> needed = Collections.newSetFromMap(new IdentityHashMap<>());

  private Remover(Outline outline, Predicate<Leaf> unwanted) {
    this.outline = outline;
    this.unwanted = unwanted;
  }

  /** Returns the text without those leaves, except for what a remaining alias needs. */
  static String apply(Outline outline, Predicate<Leaf> unwanted) {
    return new Remover(outline, unwanted).result();
  }

  private String result() {
    for (Spot spot : outline.spots()) {
      if (spot.parent() == null) {
        mark(spot.locale(), spot.key(), spot.member());
      }
    }
    while (true) {
      for (Spot spot : outline.spots()) {
        if (needed.contains(spot.member())
            || (!Layout.isAlias(spot.member()) && needed.contains(spot.member().value()))) {
          spot.lineage().forEach(each -> needed.add(each.member()));
        }
      }
      Edits edits = new Edits(outline.text());
      Cuts.add(outline, outline.spots().stream().filter(this::isOutermostToGo).toList(), edits);
      List<Spot> anchors = outline.spots().stream().filter(spot -> isMissed(spot, edits)).toList();
      if (anchors.isEmpty()) {
        return edits.result();
      }
      anchors.forEach(spot -> mark(null, spot.key(), spot.member()));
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
        leaf && (locale == null || key.isEmpty() || !unwanted.test(new Leaf(locale, key)));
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

  private boolean goes(Spot spot) {
    return !spot.key().isEmpty() && !needed.contains(spot.member());
  }

  private boolean isOutermostToGo(Spot spot) {
    Spot parent = spot.parent();
    return goes(spot) && !spot.isItem() && (parent == null || !goes(parent));
  }

  /** Whether a spot that goes has an anchor that the remaining text names. */
  private boolean isMissed(Spot spot, Edits edits) {
    String anchor = goes(spot) ? outline.anchor(spot) : null;
    return anchor != null
        && Pattern.compile("\\*" + Pattern.quote(anchor) + "(?![^\\s,\\]}])")
            .matcher(outline.text())
            .results()
            .anyMatch(alias -> !edits.covers(alias.start()));
  }
}
