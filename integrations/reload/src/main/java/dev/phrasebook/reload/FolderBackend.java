package dev.phrasebook.reload;

import static java.util.Objects.requireNonNullElse;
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
import java.nio.ByteBuffer;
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
 * methods, changed signatures, deleted keys and settings need a build, and the log says so.
 */
public final class FolderBackend implements Backend {
  private final Analysis.Request request;
  private Map<Tag, Map<String, Wording>> lastGood = Map.of();
  private final ReloadLog log = new ReloadLog();
  private final PendingBuild pendingBuild = new PendingBuild();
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
    try {
      Object revision = revision();
      Analysis analysis = Analysis.of(request);
      log.findings(analysis);
      Tag defaultLocale = analysis.defaultLocale();
      if (analysis.writtenLocales().contains(defaultLocale)
          && !analysis.incompleteLocales().contains(defaultLocale)) {
        update(analysis);
      } else {
        log.waiting(defaultLocale, revision);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lastGood.values().stream()
        .flatMap(wordings -> wordings.values().stream())
        .filter(wording -> !wording.forms().isEmpty())
        .toList();
  }

  private void update(Analysis analysis) throws IOException {
    List<Finding> errors = analysis.errors();
    // A finding may name a form of the broken message, or a namespace around it.
    Set<String> broken =
        new HashSet<>(
            errors.stream().map(Finding::key).filter(key -> !key.isEmpty()).collect(toSet()));
    for (String key : redeclarations.in(analysis)) {
      analysis.writtenLocales().forEach(locale -> broken.add(locale + "." + key));
    }
    boolean unreadable =
        errors.stream().anyMatch(error -> error.key().isEmpty() && error.firstListed() == null);
    Set<Tag> locales = new HashSet<>(analysis.writtenLocales());
    locales.addAll(lastGood.keySet());
    Set<Tag> held = new HashSet<>();
    Map<Tag, Map<String, Wording>> next = new HashMap<>();
    for (Tag locale : locales) {
      Map<String, Wording> old = lastGood.get(locale);
      if (old != null
          && (analysis.incompleteLocales().contains(locale)
              || (unreadable && !analysis.writtenLocales().contains(locale)))) {
        held.add(locale);
        next.put(locale, old);
      } else {
        Map<String, Wording> wordings = wordings(analysis, locale, broken);
        next.put(locale, wordings);
        if (!lastGood.isEmpty()) {
          ReloadLog.slips(analysis, locale, requireNonNullElse(old, Map.of()), wordings);
        }
      }
    }
    lastGood = next;
    log.held(held);
    pendingBuild.log(
        analysis, settings(), key -> isBroken(analysis, analysis.defaultLocale(), key, broken));
  }

  private List<ByteBuffer> settings() throws IOException {
    List<ByteBuffer> contents = new ArrayList<>();
    for (Path folder : request.folders()) {
      for (LocaleFile file : LocaleFile.in(folder)) {
        if (file.isSettings()) {
          contents.add(ByteBuffer.wrap(Files.readAllBytes(file.path())));
        }
      }
    }
    return contents;
  }

  /** A link has no forms. It is not served, and is here so that its loss is noticed. */
  private Map<String, Wording> wordings(Analysis analysis, Tag locale, Set<String> broken) {
    Map<String, Definition> definitions = analysis.messages(locale);
    Map<String, Wording> wordings = new HashMap<>();
    definitions.forEach(
        (key, definition) -> {
          if (!isBroken(analysis, locale, key, broken)) {
            Map<String, String> forms =
                definition.message() instanceof Link ? Map.of() : Forms.of(definition.message());
            wordings.put(key, new Wording(locale.toString(), key, forms));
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
