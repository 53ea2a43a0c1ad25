package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleNames;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a locale file, or those of a folder or a zip, into memory. Nothing is unpacked to disk. */
final class DownloadFiles {
  private static final int MAX_FILES = 20_000;
  private static final long MAX_BYTES = 2 * Limits.FILE_BYTES;

  private static final Pattern LOCALE_FILE = Pattern.compile("(?is).*\\.(ya?ml|json)");
  private static final Pattern HIDDEN = Pattern.compile("(^|/)(__MACOSX/|\\.[^./])");

  /** A file, whose name starts with that of the folder or zip that it came in. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record File(String name, byte[] bytes) {}

  private final Path input;
  private final List<File> files = new ArrayList<>();
  private long total;

  private DownloadFiles(Path input) {
    this.input = input;
  }

  static boolean isZip(Path input) {
    return input.toString().matches("(?is).*\\.zip");
  }

  static List<File> read(Path input) throws IOException {
    DownloadFiles reader = new DownloadFiles(input);
    Path absolute = input.toAbsolutePath().normalize();
    if (Files.isDirectory(input)) {
      reader.readFolder(absolute);
    } else if (isZip(input)) {
      reader.readZip();
    } else {
      reader.readFile(absolute.resolveSibling(""), String.valueOf(absolute.getFileName()));
    }
    if (reader.files.isEmpty()) {
      throw new IOException(
          input + " has no .yml, .yaml or .json files. Import other formats one file at a time.");
    }
    return reader.files;
  }

  private void readFolder(Path folder) throws IOException {
    List<LocaleFile> all = LocaleFile.in(folder);
    requireFew(all.size());
    for (LocaleFile file : all) {
      if (isWanted(file.relativeName()) && Files.isRegularFile(file.path())) {
        readFile(folder, file.relativeName());
      }
    }
  }

  private void readFile(Path folder, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      add(nameOf(folder) + "/" + name, in);
    }
  }

  /**
   * The name of {@code zh-HK/config/locales} goes back to its locale, which the files may not name.
   * The folders that the user works in are no part of a download.
   */
  private static String nameOf(Path folder) {
    Path workplace = Path.of("").toAbsolutePath();
    String name = "";
    for (Path at = folder; at != null && !workplace.startsWith(at); at = at.getParent()) {
      name = at.getFileName() + (name.isEmpty() ? "" : "/" + name);
      if (LocaleNames.isUnmistakable(String.valueOf(at.getFileName()))) {
        return name;
      }
    }
    return String.valueOf(folder.getFileName());
  }

  private void readZip() throws IOException {
    // Any bytes are a name in Latin-1. Names that are marked as UTF-8 are still read as that.
    try (ZipFile zip = new ZipFile(input.toFile(), ISO_8859_1)) {
      requireFew(zip.size());
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        ZipEntry entry = all.nextElement();
        String name = entry.getName().replace('\\', '/');
        if (isWanted(name)) {
          readEntry(zip, entry, name);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(
          "%s cannot be read as a zip: %s. Download it again, or unpack it and give the folder."
              .formatted(input, e.getMessage()),
          e);
    }
  }

  private void readEntry(ZipFile zip, ZipEntry entry, String name) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = add(input.getFileName() + "/" + name, in);
      // Entries can share a long stream that inflates to nothing.
      count(Math.max(0, entry.getCompressedSize() - bytes.length));
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException(name + " is damaged");
      }
    }
  }

  /** Counts the bytes that arrive, whatever size a header claims. */
  private byte[] add(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new IOException(
          name + " is larger than " + (Limits.FILE_BYTES >> 20) + " MB. Split it.");
    }
    count(bytes.length);
    files.add(new File(name, bytes));
    return bytes;
  }

  private void count(long bytes) throws IOException {
    if (bytes > MAX_BYTES - total) {
      throw tooLarge(input, (MAX_BYTES >> 20) + " MB of locale files");
    }
    total += bytes;
  }

  private void requireFew(int count) throws IOException {
    if (count > MAX_FILES) {
      throw tooLarge(input, Limits.show(MAX_FILES) + " files");
    }
  }

  static IOException tooLarge(Path input, String limit) {
    return new IOException(
        input + " has more than " + limit + ". Download fewer languages at a time.");
  }

  private static boolean isWanted(String name) {
    return LOCALE_FILE.matcher(name).matches() && !HIDDEN.matcher(name).find();
  }
}
