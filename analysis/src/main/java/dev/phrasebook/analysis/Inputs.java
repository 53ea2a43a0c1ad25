package dev.phrasebook.analysis;

import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.uses.Bundles;
import dev.phrasebook.analysis.uses.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * The folders that a class was generated from and checked against, with those that were tried and
 * did not exist. The processor writes a note of them, and the Maven plugin reads it to learn
 * whether the class is stale. The note's first line is a digest of the files; the others are the
 * three lists of folders, parted by empty lines. Their paths start from the note's own, so that a
 * copied project looks at its own files.
 *
 * @param resources the folders in which the application's bundles are looked for
 */
public record Inputs(List<Path> locales, List<Path> templates, List<Path> resources) {
  /** How the name of a note starts that is for a library's texts. The library's class follows. */
  public static final String EXTENDING = "extending-";

  /** The folder of the notes for one class output. Notes are written only if it exists. */
  public static Path notesFor(Path classOutput) {
    return classOutput.resolveSibling("phrasebook").resolve(classOutput.getFileName());
  }

  /** Whether the folders still hold what they held when the note was written. */
  public static boolean isCurrent(Path note) throws IOException {
    List<String> lines = Files.readAllLines(note);
    List<List<Path>> lists = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int list = 0;
    for (String line : lines.stream().skip(1).toList()) {
      if (line.isEmpty()) {
        list++;
      } else if (list < lists.size()) {
        lists.get(list).add(note.resolveSibling(line).normalize());
      }
    }
    Inputs inputs = new Inputs(lists.get(0), lists.get(1), lists.get(2));
    return !lines.isEmpty() && lines.get(0).equals(inputs.digest(note.resolveSibling("")));
  }

  /** Writes the note for a generated class. */
  public void write(Path classOutput, String className) throws IOException {
    Path notes = notesFor(classOutput);
    if (Files.isDirectory(notes)) {
      List<String> lines = new ArrayList<>(List.of(digest(notes)));
      for (List<Path> folders : List.of(locales, templates, resources)) {
        folders.forEach(folder -> lines.add(seenFrom(notes, folder)));
        lines.add("");
      }
      Files.write(notes.resolve(className), lines);
    }
  }

  private static String seenFrom(Path notes, Path path) {
    return (Objects.equals(notes.getRoot(), path.getRoot()) ? notes.relativize(path) : path)
        .toString();
  }

  private String digest(Path notes) throws IOException {
    ContentHash digest = new ContentHash();
    for (Path folder : locales) {
      digest.update(Files.isDirectory(folder) ? 1 : 2);
      for (LocaleFile file :
          Files.isDirectory(folder) ? LocaleFile.in(folder) : List.<LocaleFile>of()) {
        add(digest, file.relativeName(), file.path());
      }
      for (Path file : ConfirmationFile.in(folder)) {
        add(digest, seenFrom(notes, file), file);
      }
    }
    templates.forEach(folder -> digest.update(Files.isDirectory(folder) ? 1 : 2));
    for (List<Path> files : List.of(Templates.in(templates), Bundles.in(resources, templates))) {
      for (Path file : files) {
        add(digest, seenFrom(notes, file), file);
      }
    }
    return HexFormat.of().toHexDigits(digest.getValue());
  }

  private static void add(ContentHash digest, String name, Path file) throws IOException {
    digest.add(name);
    digest.addContent(file);
  }
}
