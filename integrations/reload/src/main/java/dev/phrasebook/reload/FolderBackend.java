package dev.phrasebook.reload;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.Backend;
import dev.phrasebook.Wording;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Link;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * For development: serves the texts of a locale folder as they are saved, with no restart.
 *
 * <pre>{@code
 * Translator t = Messages.translator();
 * t.overrides().use(new FolderBackend(t.locales().defaultLocale(), Path.of("src/main/resources/locales")));
 * }</pre>
 *
 * <p>What a save breaks keeps its last good text, and the build's diagnostic is logged. New
 * methods, changed signatures, deleted keys and settings need a build.
 */
public final class FolderBackend implements Backend {
  private static final System.Logger LOG = System.getLogger("dev.phrasebook");

  private final Analysis.Request request;
  private Map<Tag, Map<String, Wording>> lastGood = Map.of();
  private Set<String> logged = Set.of();
  private final Redeclarations redeclarations = new Redeclarations();

  /**
   * Follows the folders that {@code @Translations} names, in the same order.
   *
   * @throws IllegalArgumentException if one is not a folder
   */
  public FolderBackend(Locale defaultLocale, Path... folders) {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException(
            folder.toAbsolutePath() + " is not a folder. Give the locale folder of the sources.");
      }
    }
    request = new Analysis.Request(List.of(folders), Tag.of(defaultLocale), false);
  }

  /** Times and sizes are compared, since file events do not cross into containers and shares. */
  @Override
  public Object revision() {
    List<Object> stamps = new ArrayList<>();
    try {
      for (Path folder : request.folders()) {
        for (LocaleFile file : LocaleFile.in(folder)) {
          File stamped = file.path().toFile();
          stamps.add(List.of(stamped, stamped.lastModified(), stamped.length()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stamps;
  }

  @Override
  public synchronized Collection<Wording> load() {
    Analysis analysis;
    try {
      analysis = Analysis.of(request);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Finding> errors = analysis.errors();
    errors.stream()
        .filter(error -> !logged.contains(error.message()))
        .forEach(error -> LOG.log(System.Logger.Level.WARNING, error.toString()));
    logged = errors.stream().map(Finding::message).collect(toSet());

    Tag defaultLocale = analysis.defaultLocale();
    if (analysis.writtenLocales().contains(defaultLocale)
        && !analysis.incompleteLocales().contains(defaultLocale)) {
      // A finding may name a form of the broken message, or a namespace around it.
      Set<String> broken =
          new HashSet<>(
              errors.stream().map(Finding::key).filter(key -> !key.isEmpty()).collect(toSet()));
      for (String key : redeclarations.in(analysis)) {
        analysis.writtenLocales().forEach(locale -> broken.add(locale + "." + key));
      }
      Map<Tag, Map<String, Wording>> next = new HashMap<>();
      for (Tag locale : analysis.writtenLocales()) {
        next.put(locale, wordings(analysis, locale, broken));
      }
      boolean unreadable = errors.stream().anyMatch(error -> error.key().isEmpty());
      lastGood.forEach(
          (locale, old) -> {
            if (analysis.incompleteLocales().contains(locale)
                || (unreadable && !next.containsKey(locale))) {
              next.put(locale, old);
            }
          });
      lastGood = next;
    }
    return lastGood.values().stream().flatMap(wordings -> wordings.values().stream()).toList();
  }

  private Map<String, Wording> wordings(Analysis analysis, Tag locale, Set<String> broken) {
    Map<String, Definition> definitions = analysis.messages(locale);
    Map<String, Wording> wordings = new HashMap<>();
    definitions.forEach(
        (key, definition) -> {
          if (!(definition.message() instanceof Link) && !isBroken(analysis, locale, key, broken)) {
            wordings.put(key, new Wording(locale.toString(), key, Forms.of(definition.message())));
          }
        });
    lastGood
        .getOrDefault(locale, Map.of())
        .forEach(
            (key, old) -> {
              if (isBroken(analysis, locale, key, broken)) {
                wordings.put(key, old);
              }
            });
    return wordings;
  }

  private static boolean isBroken(Analysis analysis, Tag locale, String key, Set<String> broken) {
    String whole = locale + "." + key + ".";
    return broken.stream()
        .filter(faulty -> whole.startsWith(faulty + ".") || faulty.startsWith(whole))
        .map(faulty -> faulty.replaceFirst("^[^.]*\\.?", ""))
        // A fault in the key error does not concern error.404, nor the reverse.
        .anyMatch(path -> path.equals(key) || analysis.ownerOf(path).orElse(key).equals(key));
  }

  @Override
  public String toString() {
    return "the folder " + request.folders();
  }
}
