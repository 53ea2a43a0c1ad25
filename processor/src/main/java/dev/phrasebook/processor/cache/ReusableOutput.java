package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.model.SkippedLocale;
import dev.phrasebook.analysis.uses.LocaleKeys;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.processor.write.EncodedMessages;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The parts of a {@link BuildOutput} that may be reused after a locale file has changed.
 *
 * @param types what the compiler said of each type that the source names
 * @param source the generated class
 * @param requirements what the source was made from, and the translations were checked against
 * @param translations each translation that shares no file with another locale
 */
public record ReusableOutput(
    Map<String, String> types,
    String source,
    KeyRequirements requirements,
    Map<Tag, Translation> translations) {

  /** What a clean build starts with. */
  public static final ReusableOutput NONE =
      new ReusableOutput(Map.of(), "", new KeyRequirements(Map.of()), Map.of());

  /**
   * One locale, checked and encoded.
   *
   * @param files its files by their paths
   * @param needsAllKeys whether any key of the default locale may matter to it, and not just those
   *     that it translates
   * @param messages has the same keys as {@code keys}
   * @param checksums of its messages by key, as confirmations have them; none if the folders keep
   *     no confirmations
   */
  public record Translation(
      Map<Path, File> files,
      boolean needsAllKeys,
      LocaleKeys keys,
      EncodedMessages messages,
      Map<String, Integer> checksums) {

    /** Whether each of its files is still there, with the same content. */
    public boolean isUnchanged(Map<Path, Long> hashes) {
      return files.entrySet().stream()
          .allMatch(file -> Objects.equals(hashes.get(file.getKey()), file.getValue().hash()));
    }

    /** What an analysis needs of it. */
    public SkippedLocale skipped() {
      Map<Path, String> names = new HashMap<>();
      files.forEach((path, file) -> names.put(path, file.bundleLocale()));
      return new SkippedLocale(names, keys.keys());
    }
  }

  /**
   * One of a translation's files.
   *
   * @param hash of its content
   * @param bundleLocale the locale that its name has among the other files' names, or empty
   * @param diagnostics the findings in it, in the order in which they are shown
   */
  public record File(long hash, String bundleLocale, List<BuildOutput.Diagnostic> diagnostics) {}
}
