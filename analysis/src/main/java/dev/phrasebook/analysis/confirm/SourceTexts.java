package dev.phrasebook.analysis.confirm;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The source texts behind the checksums of a folder's confirmations, so that a translator can be
 * shown what has changed. They are only a hint, so a line that cannot be read is dropped.
 *
 * @param text the file's content; empty if there is no file yet
 * @param forms the texts of each message by the name of their form, by its checksum
 */
public record SourceTexts(Path path, String text, Map<Integer, Map<String, String>> forms) {
  private static final String HEADER = "# phrasebook source texts, format 1";
  private static final Pattern LINE = Pattern.compile("(?s)(\\p{XDigit}{8})\t([^\t]*)\t(.*)");

  /** Reads a locale folder's file, which need not exist. */
  public static SourceTexts read(Path folder) throws IOException {
    Path path =
        folder
            .toAbsolutePath()
            .normalize()
            .resolve(ConfirmationFile.FOLDER)
            .resolve("source-texts.txt");
    String text = Files.exists(path) ? FileText.lossless(Files.readAllBytes(path)).text() : "";
    Map<Integer, Map<String, String>> forms = new HashMap<>();
    for (Matcher line : text.lines().map(LINE::matcher).filter(Matcher::matches).toList()) {
      forms
          .computeIfAbsent(HexFormat.fromHexDigits(line.group(1)), unused -> new LinkedHashMap<>())
          .put(ConfirmationFile.unescape(line.group(2)), ConfirmationFile.unescape(line.group(3)));
    }
    return new SourceTexts(path, text, forms);
  }

  /** Returns this file's text for some checksums, with what it or a catalogue knows of them. */
  public String textWith(Set<Integer> checksums, CheckedCatalog catalog) {
    Map<Integer, Map<String, String>> known = new TreeMap<>(Integer::compareUnsigned);
    known.putAll(forms);
    Tag locale = catalog.settings().defaultLocale();
    for (Definition each : catalog.of(locale).values()) {
      known.put(Confirmation.checksum(each.message()), Forms.of(each.message()));
    }
    known.keySet().retainAll(checksums);
    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    StringBuilder lines = new StringBuilder(HEADER).append(lineBreak);
    known.forEach(
        (checksum, texts) ->
            texts.forEach(
                (form, source) -> {
                  lines.append(HexFormat.of().toHexDigits(checksum)).append('\t');
                  lines.append(ConfirmationFile.escape(form)).append('\t');
                  lines.append(ConfirmationFile.escape(source)).append(lineBreak);
                }));
    return lines.toString();
  }
}
