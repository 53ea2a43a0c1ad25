package dev.phrasebook.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Catalog;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.FileTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A folder of locale files, as a catalogue and as the same texts for the peers. */
final class LocaleFolder {
  private static final Pattern OPEN_CALL =
      Pattern.compile("Catalog\\.open\\([^,]+,\\s*0x(\\p{XDigit}+)L");

  private final CheckedCatalog catalog;
  private final Map<String, byte[]> files = new HashMap<>();
  private final long fingerprint;

  LocaleFolder(Path folder) throws Exception {
    catalog = Analysis.of(new Analysis.Request(List.of(folder), null, true)).catalog();
    try (Scratch scratch = new Scratch()) {
      Path classes = scratch.folder("classes/app");
      scratch.compile(folder.toAbsolutePath(), "-proc:only");
      for (Path file : FileTree.files(classes)) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
      fingerprint = fingerprintIn(scratch.folder("generated/app").resolve("Messages.java"));
    }
  }

  /** The number by which a generated class knows its own catalogue. */
  private static long fingerprintIn(Path source) throws IOException {
    Matcher call = OPEN_CALL.matcher(Files.readString(source));
    if (!call.find()) {
      throw new IOException(source + " does not call Catalog.open with a fingerprint.");
    }
    return new BigInteger(call.group(1), 16).longValue();
  }

  /** Writes a catalogue in English, German and made-up locales, with a real one's mix of texts. */
  static Path generate(Path folder, int keys, int locales) throws IOException {
    for (int n = 0; n < locales; n++) {
      String locale =
          n == 0 ? "en" : n == 1 ? "de" : "made" + (char) ('a' + n / 26) + (char) ('a' + n % 26);
      StringBuilder yaml = new StringBuilder(locale + ":\n");
      for (int key = 0; key < keys; key++) {
        yaml.append(key % 100 == 0 ? "  area" + key / 100 + ":\n" : "")
            .append(key % 10 == 0 ? "    page" + key / 10 + ":\n" : "");
        String text = "Text number " + key + " in " + locale;
        yaml.append("      text_" + key + ": ")
            .append(
                key % 50 == 49
                    ? "{one: '%{count} " + text + "', other: '%{count} " + text + "s'}"
                    : text + (key % 5 == 4 ? " for %{name}" : ""))
            .append('\n');
      }
      Files.writeString(folder.resolve(locale + ".yml"), yaml);
    }
    return folder;
  }

  /** Opens the catalogue anew, with nothing loaded. */
  Catalog open() {
    return Catalog.open(
        "Messages", fingerprint, name -> new ByteArrayInputStream(requireNonNull(files.get(name))));
  }

  /** The numbers of the messages that are no lists. */
  int[] textIds() {
    return IntStream.range(0, catalog.signatures().size())
        .filter(id -> !catalog.signatures().get(id).shape().name().equals("LIST"))
        .toArray();
  }

  /** One locale's texts in the syntax of {@code MessageFormat}, with a key for each plural form. */
  Map<String, String> texts(String locale) {
    Map<String, String> texts = new TreeMap<>();
    catalog.messages().entrySet().stream()
        .filter(each -> each.getKey().id().equals(locale))
        .flatMap(each -> each.getValue().entrySet().stream())
        .forEach(
            entry ->
                entry
                    .getValue()
                    .message()
                    .texts()
                    .forEach(
                        (form, text) ->
                            texts.put(
                                entry.getKey() + (form.isEmpty() ? "" : "." + form),
                                text.fill(gap -> "{" + gap.index() + "}"))));
    return texts;
  }

  /** The Java call, after {@code Messages}, of each plain message that has so many arguments. */
  Map<String, String> calls(int arguments) {
    Map<String, String> calls = new LinkedHashMap<>();
    addCalls(catalog.root(), "", arguments, calls);
    return calls;
  }

  private static void addCalls(
      Accessor.Namespace namespace, String path, int arguments, Map<String, String> calls) {
    for (Accessor member : namespace.members()) {
      String call = path + "." + member.name();
      if (member instanceof Accessor.Namespace inner) {
        addCalls(inner, call + "()", arguments, calls);
      } else if (member instanceof Accessor.Leaf leaf
          && !leaf.signature().isHtml()
          && leaf.signature().parameters().size() == arguments
          && leaf.signature().parameters().stream().noneMatch(parameter -> parameter.isNumber())) {
        calls.put(
            leaf.key(),
            call + "(" + String.join(", ", Collections.nCopies(arguments, "\"x\"")) + ")");
      }
    }
  }

  static void writeProperties(Path file, Map<String, String> texts) throws IOException {
    Properties properties = new Properties();
    properties.putAll(texts);
    try (OutputStream out = Files.newOutputStream(file)) {
      properties.store(out, null);
    }
  }
}
