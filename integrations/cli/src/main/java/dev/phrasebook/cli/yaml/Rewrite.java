package dev.phrasebook.cli.yaml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.model.Definition;
import dev.phrasebook.processor.model.Entry;
import dev.phrasebook.processor.model.Finding;
import dev.phrasebook.processor.pipeline.Analysis;
import dev.phrasebook.processor.read.LocaleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The changes that put new messages into a folder. They are tried on a copy before any is written.
 */
public final class Rewrite {
  private final Path folder;
  private final Analysis before;
  private final Tag locale;
  private final Map<String, Message> messages;
  private final List<FileChange> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> refusals = new TreeMap<>();

  /** Works out the changes, and fails if the files would not read back as intended. */
  public Rewrite(Path folder, Analysis before, Tag locale, Map<String, Message> messages)
      throws IOException {
    this.folder = folder;
    this.before = before;
    this.locale = locale;
    this.messages = messages;
    Homes homes = new Homes(folder, before.trees(), locale);
    Map<Path, Map<String, Value>> byFile = new TreeMap<>();
    messages.forEach(
        (key, message) ->
            differences(key, message)
                .forEach(
                    (path, value) ->
                        byFile
                            .computeIfAbsent(homes.of(key, path), unused -> new LinkedHashMap<>())
                            .put(path, value)));
    for (Map.Entry<Path, Map<String, Value>> file : byFile.entrySet()) {
      boolean shared =
          before.trees().roots().entrySet().stream()
              .anyMatch(
                  root ->
                      !root.getKey().equals(locale)
                          && root.getValue().origin().source().path().equals(file.getKey()));
      files.add(
          FileChange.of(new LocaleFile(folder, file.getKey()), locale, shared, file.getValue()));
    }
    if (!files.isEmpty()) {
      verify(analyseCopy());
    }
  }

  /** The files that change. */
  public List<FileChange> files() {
    return files;
  }

  /** What the build will say of the new messages. */
  public List<String> warnings() {
    return warnings;
  }

  /** Why an entry cannot be written safely, by its key. The other entries are written. */
  public Map<String, String> refusals() {
    return refusals;
  }

  /** Writes the files. */
  public void write() throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (FileChange file : files) {
      contents.put(file.path(), file.bytes());
    }
    AtomicFiles.write(contents);
  }

  /** Of a sound message that gains or changes forms, only those are written. */
  private Map<String, Value> differences(String key, Message message) {
    if (message instanceof Items list) {
      return Map.of(
          key,
          new Value.Items(
              list.items().stream()
                  .<Value>map(
                      item ->
                          item.source().isEmpty()
                              ? Value.Plain.ABSENT
                              : new Value.Text(item.source()))
                  .toList()));
    }
    Definition old = before.catalog().of(locale).get(key);
    Map<String, String> had = old == null ? Map.of() : Forms.of(old.message());
    Map<String, String> forms = Forms.of(message);
    Map<String, Value> changed = new LinkedHashMap<>();
    Value.Group whole = new Value.Group();
    forms.forEach(
        (form, text) -> {
          whole.put(Keys.join(key, form), new Value.Text(text));
          if (!text.equals(had.get(form))) {
            changed.put(Keys.join(key, form), new Value.Text(text));
          }
        });
    Entry.Group root = before.trees().roots().get(locale);
    boolean broken = old == null && root != null && root.find(key) != null;
    return broken && !forms.containsKey("") ? Map.of(key, whole.group(key)) : changed;
  }

  private Analysis analyseCopy() throws IOException {
    Path copy = Files.createTempDirectory("phrasebook");
    try {
      for (LocaleFile file : LocaleFile.in(folder)) {
        Files.write(inCopy(copy, file.path()), Files.readAllBytes(file.path()));
      }
      for (FileChange file : files) {
        Files.write(inCopy(copy, file.path()), file.bytes());
      }
      return Analysis.of(
          new Analysis.Request(List.of(copy), before.trees().settings().defaultLocale(), false));
    } finally {
      try (Stream<Path> written = Files.walk(copy)) {
        for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private Path inCopy(Path copy, Path file) throws IOException {
    Path target = copy.resolve(folder.relativize(file));
    Files.createDirectories(requireNonNull(target.getParent()));
    return target;
  }

  private void verify(Analysis after) throws IOException {
    Map<String, Message> expected = new HashMap<>();
    before
        .catalog()
        .of(locale)
        .forEach((key, definition) -> expected.put(key, definition.message()));
    expected.putAll(messages);
    for (Map.Entry<String, Message> each : expected.entrySet()) {
      Definition actual = after.catalog().of(locale).get(each.getKey());
      if (actual == null || !Forms.of(actual.message()).equals(Forms.of(each.getValue()))) {
        throw unsafe(locale + "." + each.getKey() + " would not read back as intended");
      }
    }
    Set<String> known =
        before.findings().all().stream()
            .map(finding -> finding.check() + finding.key())
            .collect(toSet());
    for (Finding finding : after.findings().all()) {
      if (finding.level() != Check.Level.NOTE && !known.contains(finding.check() + finding.key())) {
        if (finding.level() == Check.Level.ERROR
            && finding.check().defaultLevel() == Check.Level.ERROR) {
          throw unsafe(finding.message());
        }
        warnings.add("[" + finding.check().id() + "] " + finding.message());
      }
    }
  }

  private static IOException unsafe(String reason) {
    return new IOException(
        "Nothing was written, because after the import "
            + reason.replaceFirst("\\.$", "")
            + ". Change that entry by hand, and import again.");
  }
}
