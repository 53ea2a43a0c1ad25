package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Thymeleaf templates in and below some folders. */
public final class Templates {
  private Templates() {}

  /** Lists the templates, in the order of their paths within each folder. */
  public static List<Path> in(List<Path> folders) {
    return folders.stream()
        .flatMap(folder -> ResourceFiles.in(folder, Integer.MAX_VALUE).stream())
        .filter(file -> TemplateMode.of(file).isPresent())
        .distinct()
        .toList();
  }

  /** Returns the uses of keys in all of them. */
  public static List<KeyUse> uses(List<Path> folders) {
    List<KeyUse> uses = new ArrayList<>();
    for (Path file : in(folders)) {
      Source source =
          new Source(file, String.valueOf(file.getFileName()), ResourceFiles.text(file));
      uses.addAll(TemplateScanner.scan(source, TemplateMode.of(file).orElseThrow()));
    }
    return uses;
  }
}
