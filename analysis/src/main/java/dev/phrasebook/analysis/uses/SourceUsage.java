package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.model.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the uses of a catalogue in an application's files, without compiling them. */
public final class SourceUsage {
  private static final Set<String> OTHER_CODE = Set.of("kt", "kts", "groovy", "scala");
  private static final Set<String> WITHOUT_KEYS =
      Set.of(
          "class", "css", "gif", "ico", "jar", "jpeg", "jpg", "map", "md", "mp4", "pdf", "png",
          "scss", "svg", "ttf", "webp", "woff", "woff2", "zip");
  private static final Pattern PROPERTY_NAME = Pattern.compile("(?m)^[^=:\\s]++\\h*+[=:]");

  private SourceUsage() {}

  /**
   * Reads every text file below some folders, but for the catalogue's own.
   *
   * @throws IOException if a file cannot be read or none is code, since keys would seem unused
   */
  public static KeyUsage of(
      CheckedCatalog catalog, Policy policy, Path localeFolder, List<Path> folders)
      throws IOException {
    KeyUsage usage = new KeyUsage(KeyIndex.of(catalog), policy);
    SourceMentions mentions = new SourceMentions(catalog, usage);
    Set<Path> seen = new HashSet<>();
    for (LocaleFile file : LocaleFile.in(localeFolder)) {
      seen.add(file.path().toRealPath());
    }
    boolean sawCode = false;
    for (Path folder : folders) {
      for (Path file : files(folder)) {
        if (seen.add(file.toRealPath())) {
          sawCode |= read(file, mentions);
        }
      }
    }
    if (!sawCode) {
      throw new IOException(
          "Nothing was removed, because there is no Java or Kotlin source in "
              + folders
              + ", so that every key would seem unused. Name the folders of the code.");
    }
    mentions.finish();
    return usage;
  }

  /** Returns whether the file was code. */
  private static boolean read(Path file, SourceMentions mentions) throws IOException {
    String name = file.getFileName().toString();
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (WITHOUT_KEYS.contains(extension)) {
      return false;
    }
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, Source.charsetOf(bytes));
    if (extension.equals("java")) {
      // The generated class names every key, and uses none.
      if (text.contains("Generated(\"dev.phrasebook.processor.")) {
        return false;
      }
      mentions.readJava(text);
      return true;
    }
    if (OTHER_CODE.contains(extension)) {
      mentions.readOtherCode(text);
      return true;
    }
    if (extension.equals("properties")) {
      mentions.readText(PROPERTY_NAME.matcher(text).replaceAll(""));
    } else if (text.indexOf('\0') < 0) {
      mentions.readText(text);
    }
    return false;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !folder.relativize(file).toString().contains("node_modules"))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException("Cannot read all of " + folder + ": " + e.getMessage(), e);
    }
  }
}
