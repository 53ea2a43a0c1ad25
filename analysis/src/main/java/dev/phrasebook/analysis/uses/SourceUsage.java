package dev.phrasebook.analysis.uses;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.FileText;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the uses of a catalogue in an application's files, without compiling them. */
public final class SourceUsage {
  private static final Set<String> OTHER_CODE = Set.of("kt", "kts", "groovy", "scala");
  private static final Set<String> LOCALE_FILES = Set.of("yml", "yaml", "json");
  private static final Set<String> WITHOUT_KEYS =
      Set.of(
          "class", "css", "gif", "ico", "jar", "jpeg", "jpg", "map", "md", "mp4", "pdf", "png",
          "scss", "svg", "ttf", "webp", "woff", "woff2", "zip");
  private static final Pattern PROPERTY_NAME = Pattern.compile("(?m)^[^=:\\s]++\\h*+[=:]");

  private SourceUsage() {}

  /**
   * Reads every text file below some folders, except the catalogue's locale files.
   *
   * @throws IOException if a file cannot be read or none is code, since keys would seem unused
   */
  public static KeyUsage of(
      CheckedCatalog catalog, Policy policy, Path localeFolder, List<Path> folders)
      throws IOException {
    KeyUsage usage = new KeyUsage(KeyIndex.of(catalog), policy);
    SourceMentions mentions = new SourceMentions(usage);
    boolean sawCode = false;
    for (Path file : files(localeFolder, folders)) {
      sawCode |= read(file, mentions, mentions::readJava);
    }
    if (!sawCode) {
      throw new IOException(
          "Nothing was removed, because there is no Java or Kotlin source in "
              + folders
              + ", so that every key would seem unused. Name the folders of the code.");
    }
    mentions.finish();
    mentions.keepRivals(catalog.root());
    return usage;
  }

  /**
   * Adds what a compiler does not see: the mentions in every text file below some folders that is
   * not Java, and the keys that Java's enums could build. A file that cannot be read is skipped.
   *
   * @param folders of sources and resources, but not of the build's output; they need not exist
   * @param localeFolders whose locale files define keys, and use none
   */
  public static void addUncompiled(KeyUsage usage, List<Path> folders, List<Path> localeFolders) {
    SourceMentions mentions = new SourceMentions(usage);
    Set<Path> files = new HashSet<>();
    folders.forEach(folder -> files.addAll(ResourceFiles.in(folder, Integer.MAX_VALUE)));
    for (Path folder : localeFolders) {
      Path root = folder.toAbsolutePath().normalize();
      files.removeIf(file -> file.startsWith(root) && LOCALE_FILES.contains(extension(file)));
    }
    for (Path file : files) {
      try {
        read(file, mentions, mentions::readJavaEnums);
      } catch (IOException unreadable) {
        // Another tool's file must not fail the build.
      }
    }
    mentions.finish();
  }

  private static String extension(Path file) {
    String name = file.getFileName().toString();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns whether the file was code. */
  private static boolean read(Path file, SourceMentions mentions, Consumer<String> java)
      throws IOException {
    String extension = extension(file);
    if (WITHOUT_KEYS.contains(extension)) {
      return false;
    }
    String text = FileText.of(Files.readAllBytes(file), UTF_8).text();
    if (extension.equals("java")) {
      if (isGenerated(text)) {
        return false;
      }
      java.accept(text);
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

  /** Whether a source is the generated class, which names every key and uses none. */
  public static boolean isGenerated(String source) {
    return source.contains("Generated(\"dev.phrasebook.processor.");
  }

  /** Lists the files below some folders that could name a key, each once, but no locale files. */
  public static List<Path> files(Path localeFolder, List<Path> folders) throws IOException {
    Set<Path> seen = new HashSet<>();
    for (LocaleFile file : LocaleFile.in(localeFolder)) {
      seen.add(file.path().toRealPath());
    }
    List<Path> found = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : FileTree.files(folder, FileTree.ANY_DEPTH, SourceUsage::isOfNpm)) {
        if (!WITHOUT_KEYS.contains(extension(file)) && seen.add(file.toRealPath())) {
          found.add(file);
        }
      }
    }
    return found;
  }

  private static boolean isOfNpm(Path path) {
    return String.valueOf(path.getFileName()).contains("node_modules");
  }
}
