package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the file in which a locale's entry lives or belongs. */
final class TargetFiles {
  private static final Pattern OTHER_EXTENSION = Pattern.compile("\\.(yaml|json)$");

  private final Path folder;
  private final Analysis analysis;
  private final Tag locale;

  /** By their relative names, folded as tags are, and whatever their extension. */
  private final Map<String, Path> existing = new HashMap<>();

  private final Map<Path, String> counterparts = new HashMap<>();

  TargetFiles(Path folder, Analysis analysis, Tag locale) throws IOException {
    this.folder = folder;
    this.analysis = analysis;
    this.locale = locale;
    LocaleFile.in(folder).forEach(file -> existing.put(folded(file.relativeName()), file.path()));
  }

  /**
   * Returns the file that has the message; else the one that is named like the default locale's
   * file for the key; else one that has the key's namespace; else a new one, named that way.
   */
  Path of(String key, String path) {
    for (String part = path;
        part.length() >= key.length() && !part.isEmpty();
        part = Keys.parent(part)) {
      Path own = fileWith(locale, part);
      if (own != null) {
        return own;
      }
    }
    Path model = modelFor(key);
    String name = counterparts.computeIfAbsent(model, this::counterpart);
    Path namesake = existing.get(folded(name));
    if (namesake != null) {
      return namesake;
    }
    for (String namespace : Keys.lineage(Keys.parent(key)).toList()) {
      Path neighbour = fileWith(locale, namespace);
      if (neighbour != null) {
        return neighbour;
      }
    }
    return model.equals(fileWith(locale, "")) ? model : folder.resolve(name);
  }

  boolean isJson(String key, String path) {
    return new LocaleFile(folder, of(key, path)).isJson();
  }

  /** The default locale's file for a key, which a link to a namespace may stand for. */
  private Path modelFor(String key) {
    Path file = fileWith(analysis.defaultLocale(), key);
    if (file == null && key.isEmpty()) { // The default locale is a library's.
      return folder.resolve(analysis.defaultLocale() + ".yml");
    }
    return file != null ? file : modelFor(Keys.parent(key));
  }

  /**
   * Turns {@code devise.en.yml} into {@code devise.de.yml}, and {@code en/a.yml} into {@code
   * de/a.yml}.
   */
  private String counterpart(Path model) {
    String name = new LocaleFile(folder, model).relativeName();
    String source = analysis.defaultLocale().id().replace("-", "[-_]");
    String renamed = name.replaceAll("(?i)(?<=^|[/._-])" + source + "(?=[/.])", locale.toString());
    return renamed.equals(name) ? locale + ".yml" : renamed;
  }

  private @Nullable Path fileWith(Tag tag, String path) {
    Entry entry = analysis.entry(tag, path);
    return entry == null ? null : entry.origin().source().path();
  }

  private static String folded(String name) {
    return OTHER_EXTENSION
        .matcher(name.toLowerCase(Locale.ROOT).replace('_', '-'))
        .replaceFirst(".yml");
  }
}
