package dev.phrasebook.cli.io;

import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.LocaleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Stops exports and reports from overwriting locale files, even through links. */
public final class LocaleFileGuard {
  private LocaleFileGuard() {}

  /** Throws if an output is a locale file, or would be read as one from these folders. */
  public static void check(Path output, List<Path> folders) throws IOException {
    Path target = AtomicFiles.destination(output);
    for (Path folder : folders) {
      for (LocaleFile file : LocaleFile.in(folder)) {
        if (isSame(file.path(), target)) {
          throw new IOException(
              output + " is the locale file " + file.relativeName() + ". Choose another output.");
        }
      }
      if (LocaleFile.hasExtension(target) && reaches(folder, target)) {
        throw new IOException(
            output + " would be read as a locale file. Choose another folder or extension.");
      }
    }
    if (Files.exists(target) && target.toString().matches("(?is).*\\.ya?ml")) {
      throw new IOException(
          output + " is YAML, and may be another folder's locale file. Choose another output.");
    }
  }

  private static boolean isSame(Path file, Path target) throws IOException {
    return (Files.exists(file) && Files.exists(target))
        ? Files.isSameFile(file, target)
        : AtomicFiles.destination(file).equals(target);
  }

  /** Whether reading a folder, and those that it links to, would come upon a file. */
  private static boolean reaches(Path folder, Path file) throws IOException {
    List<Path> roots = new ArrayList<>(List.of(folder));
    FileTree.visibleEntries(folder).stream().filter(Files::isSymbolicLink).forEach(roots::add);
    for (Path root : roots) {
      Path real = AtomicFiles.destination(root);
      if (file.startsWith(real) && !isHidden(real.relativize(file))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
