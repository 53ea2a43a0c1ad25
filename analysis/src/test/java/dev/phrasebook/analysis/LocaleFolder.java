package dev.phrasebook.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.rule.Check;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A temporary folder of locale files, and what reading and checking it gives. */
public final class LocaleFolder implements BeforeEachCallback, AfterEachCallback {
  private Path root;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    root = Files.createTempDirectory("phrasebook").toRealPath();
    Files.createDirectory(path());
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Path path() {
    return root.resolve("locales");
  }

  public LocaleFolder file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public LocaleFolder file(String name, byte[] bytes) {
    try {
      Path file = path().resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Analysis analyse() {
    try {
      return Analysis.of(new Analysis.Request(List.of(path()), null, false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first line of each error and warning, with paths relative to the folder. */
  public List<String> complaints() {
    return analyse().findings().all().stream()
        .filter(finding -> finding.level() != Check.Level.NOTE)
        .map(finding -> finding.toString().lines().findFirst().orElseThrow())
        .map(line -> line.replace(path() + File.separator, ""))
        .toList();
  }

  /** Each text that was read, as {@code locale.key=text}. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    analyse().trees().roots().forEach((locale, root) -> flatten(locale.toString(), root, texts));
    return texts;
  }

  private static void flatten(String key, Entry entry, List<String> texts) {
    if (entry instanceof Entry.Group group) {
      group.children().forEach((name, child) -> flatten(key + "." + name, child, texts));
    } else {
      texts.add(key + "=" + ((Entry.Text) entry).value());
    }
  }
}
