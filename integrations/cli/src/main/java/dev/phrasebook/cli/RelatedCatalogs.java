package dev.phrasebook.cli;

import static java.util.Comparator.comparing;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.Layers;
import dev.phrasebook.cli.io.Recovery;
import dev.phrasebook.code.project.CatalogFolders;
import dev.phrasebook.code.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads all that a change to the keys of a folder has to cover. */
final class RelatedCatalogs {
  private RelatedCatalogs() {}

  /** A folder that no annotation of the project names is a catalogue by itself. */
  static Catalogs read(FolderOptions folder, Project project, Terminal terminal)
      throws IOException {
    Path named = folder.path();
    List<CatalogFolders> related = related(named, project);
    if (related.isEmpty()) {
      return new Catalogs(
          named, List.of(new Layers("", List.of(named), folder.analyseWhole(terminal), null)));
    }
    List<Layers> all = new ArrayList<>();
    Map<String, Layers> libraries = new HashMap<>();
    for (CatalogFolders each : related) {
      Layers library = each.extending() ? libraries.get(each.className()) : null;
      if (each.extending() && library == null) {
        throw new WrongUsage(
            "%s extends %s, so the keys are that library's. Name the library's folder."
                .formatted(Source.display(each.source()), each.className()));
      }
      Layers layers =
          new Layers(each.className(), each.folders(), analyse(each, library, terminal), library);
      libraries.putIfAbsent(each.className(), layers);
      all.add(layers);
    }
    return new Catalogs(named, all);
  }

  /**
   * Those that hold the folder, and all that share a layer with one or extend one. These are last.
   */
  private static List<CatalogFolders> related(Path folder, Project project) {
    List<CatalogFolders> related = new ArrayList<>();
    project.holding(folder).ifPresent(related::add);
    for (int i = 0; i < related.size(); i++) {
      CatalogFolders known = related.get(i);
      for (CatalogFolders other : project.catalogs()) {
        if (!related.contains(other)
            && (!Collections.disjoint(known.folders(), other.folders())
                || project.extending(known.className()).contains(other))) {
          related.add(other);
        }
      }
    }
    related.sort(comparing(CatalogFolders::extending));
    return related;
  }

  private static Analysis analyse(
      CatalogFolders catalog, @Nullable Layers library, Terminal terminal) throws IOException {
    String annotation = "@Translations in " + Source.display(catalog.source());
    if (!catalog.unfound().isEmpty()) {
      throw new IOException(
          "%s names %s, which is not found. Mend the path, or say with --root where it starts."
              .formatted(annotation, String.join(" and ", catalog.unfound())));
    }
    for (Path layer : catalog.folders()) {
      Recovery.run(layer, terminal::note);
    }
    Analysis.Request own =
        new Analysis.Request(catalog.folders(), catalog.request().defaultLocale(), false);
    Analysis.Request request = library == null ? own : own.extending(library.asLibrary());
    Analysis analysis =
        terminal.during(
            "Reading the texts",
            () -> Analysis.of(request).withConfirmations(catalog.folders(), Map.of()));
    return FolderOptions.requireWhole(analysis, ", for the " + annotation, terminal);
  }
}
