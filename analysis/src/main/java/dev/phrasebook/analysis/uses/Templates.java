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

  /** Reads the templates, in the same order. */
  public static List<Source> read(List<Path> folders) {
    return in(folders).stream()
        .map(file -> new Source(file, String.valueOf(file.getFileName()), ResourceFiles.text(file)))
        .toList();
  }

  /** Returns the uses of keys in templates that were read. Each has a place. */
  public static List<KeyUse> scan(List<Source> templates) {
    List<KeyUse> uses = new ArrayList<>();
    for (Source template : templates) {
      uses.addAll(TemplateScanner.scan(template, TemplateMode.of(template.path()).orElseThrow()));
    }
    return uses;
  }
}
