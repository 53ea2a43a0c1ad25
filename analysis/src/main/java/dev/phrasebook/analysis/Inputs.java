package dev.phrasebook.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A note of the locale files that a class was generated from. The processor writes it, and the
 * Maven plugin reads it to learn whether the class is stale. Its first line is a digest of the
 * files; the others are the folders, from the note's own, so that a copied project looks at its own
 * files.
 */
public final class Inputs {
  private Inputs() {}

  /** The folder of the notes for one class output. Notes are written only if it exists. */
  public static Path notesFor(Path classOutput) {
    return classOutput.resolveSibling("phrasebook").resolve(classOutput.getFileName());
  }

  /** Whether the folders still hold what they held when the note was written. */
  public static boolean isCurrent(Path note) throws IOException {
    List<String> lines = Files.readAllLines(note);
    List<Path> folders =
        lines.stream().skip(1).map(folder -> note.resolveSibling(folder).normalize()).toList();
    return !lines.isEmpty() && lines.get(0).equals(digest(folders));
  }

  /** Writes a note. The folders include those that were tried and did not exist. */
  public static void write(Path classOutput, String className, List<Path> folders)
      throws IOException {
    Path notes = notesFor(classOutput);
    if (Files.isDirectory(notes)) {
      Stream<String> paths =
          folders.stream()
              .map(
                  folder ->
                      Objects.equals(notes.getRoot(), folder.getRoot())
                          ? notes.relativize(folder)
                          : folder)
              .map(Path::toString);
      Files.write(
          notes.resolve(className), Stream.concat(Stream.of(digest(folders)), paths).toList());
    }
  }

  private static String digest(List<Path> folders) throws IOException {
    MessageDigest digest = sha256();
    for (Path folder : folders) {
      digest.update((byte) (Files.isDirectory(folder) ? 1 : 2));
      for (LocaleFile file :
          Files.isDirectory(folder) ? LocaleFile.in(folder) : List.<LocaleFile>of()) {
        boolean readable =
            Files.isRegularFile(file.path())
                && Files.isReadable(file.path())
                && Files.size(file.path()) <= Limits.FILE_BYTES;
        byte[] bytes = readable ? Files.readAllBytes(file.path()) : new byte[0];
        digest.update((file.relativeName() + '\0' + bytes.length + '\0').getBytes(UTF_8));
        digest.update(bytes);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java platform has SHA-256.", e);
    }
  }
}
