package dev.phrasebook.cli.exchange;

import dev.phrasebook.internal.message.Keys;
import java.util.List;

/**
 * The options that make an import accept texts that it would skip.
 *
 * @param changedSource translations of another text than today's source
 * @param overwrite edits of translations that changed in the folder after the export
 * @param same the keys and namespaces whose texts may equal their source, or {@link #ALL}
 */
public record ImportPermissions(boolean changedSource, boolean overwrite, List<String> same) {
  /** Stands for every key. */
  public static final String ALL = "*";

  boolean coversCopy(String id) {
    return same.contains(ALL) || Keys.lineage(id).anyMatch(same::contains);
  }
}
