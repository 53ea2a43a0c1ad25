package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key, or a list's item, where it is written. What an alias brings in has no occurrence of its
 * own.
 *
 * @param locale null outside of any locale, as under a root that is only there for its anchor
 * @param key the dotted key within the locale; empty for the locale's root
 * @param path the dotted path from the top of the document
 * @param collection the mapping or list that holds it
 * @param parent null at the top of a document
 * @param context how its collection is written
 */
record KeyOccurrence(
    @Nullable Tag locale,
    String key,
    String path,
    Node.Member member,
    Node collection,
    @Nullable KeyOccurrence parent,
    YamlWriter.Context context) {
  boolean isItem() {
    return collection instanceof Node.Sequence;
  }

  /** The scalar that is written here, or null for a collection or an alias. */
  Node.@Nullable Scalar scalar() {
    return member.value() instanceof Node.Scalar scalar && !Layout.isAlias(member) ? scalar : null;
  }

  /** Whether it is the outermost occurrence at or below a key. */
  boolean heads(String namespace) {
    return isWithin(namespace) && (parent == null || !parent.isWithin(namespace));
  }

  boolean isWithin(String namespace) {
    return locale != null && LeafKey.isWithin(key, namespace);
  }

  /** This occurrence and those around it, innermost first. */
  List<KeyOccurrence> lineage() {
    List<KeyOccurrence> lineage = new ArrayList<>();
    for (KeyOccurrence occurrence = this; occurrence != null; occurrence = occurrence.parent) {
      lineage.add(occurrence);
    }
    return lineage;
  }

  /** The path that another key of the same locale has in this document. */
  String pathOf(String other) {
    return path.substring(0, path.length() - key.length()) + other;
  }
}
