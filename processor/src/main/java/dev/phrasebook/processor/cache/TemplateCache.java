package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.Templates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The cache of the keys that templates use, so that a build does not scan unchanged ones. */
public final class TemplateCache {
  private TemplateCache() {}

  /**
   * Returns the uses in the templates of some folders.
   *
   * @param cache the file of the generated class's {@link Cache}; this one lies beside it
   */
  public static List<KeyUse> uses(Path cache, List<Path> folders) {
    List<Source> templates = Templates.read(folders);
    if (templates.isEmpty() || ProcessorBuild.ID.isEmpty()) {
      return Templates.scan(templates);
    }
    CacheFile file = new CacheFile(cache.resolveSibling(cache.getFileName() + "-templates"));
    long key = keyOf(templates);
    Optional<CacheReader> cached = file.read(key);
    if (cached.isPresent()) {
      return cached.get().uses(templates);
    }
    List<KeyUse> uses = Templates.scan(templates);
    try {
      file.write(key, out -> out.uses(templates, uses));
    } catch (IOException unwritable) {
      // The next build does the work again.
    }
    return uses;
  }

  /** Hashes the very texts that are scanned, so a file may change during the build. */
  private static long keyOf(List<Source> templates) {
    ContentHash hash = new ContentHash();
    hash.add(ProcessorBuild.ID.orElseThrow());
    hash.add(Runtime.version().toString());
    for (Source template : templates) {
      hash.add(template.path().toString());
      hash.add(template.text());
    }
    return hash.getValue();
  }
}
