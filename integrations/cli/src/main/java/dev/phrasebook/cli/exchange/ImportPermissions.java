package dev.phrasebook.cli.exchange;

import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.Set;

/**
 * The options that make an import accept texts that it would skip, or refuse more.
 *
 * @param changedSource translations of another text than today's source
 * @param overwrite edits of translations that changed in the folder after the export, and damaged
 *     texts
 * @param same the keys and namespaces whose texts may equal their source, or {@link #ALL}
 * @param strict whether any warning keeps a text out
 */
public record ImportPermissions(
    boolean changedSource, boolean overwrite, Set<String> same, boolean strict) {
  /** Stands for every key. */
  public static final String ALL = "*";

  boolean refuses(Check warning) {
    return strict
        || (!overwrite && (warning == Check.MARKUP_MISMATCH || warning == Check.DAMAGED_TEXT));
  }

  boolean coversCopy(String id) {
    return same.contains(ALL) || Keys.lineage(id).anyMatch(same::contains);
  }
}
