package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.LocaleFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The catalogues that a change to a folder may reach. It reaches those that hold the folder, those
 * that share a file which changes, and the folders that extend any of these.
 *
 * @param folder the one that the user named
 * @param all each library comes before the folders that extend it
 */
public record Catalogs(Path folder, List<Layers> all) {
  /** What is done to each file. */
  interface Step {
    void apply(LocaleFile file, FileEditor editor) throws IOException;
  }

  /** Gives the step for a catalogue's files, or refuses the change. */
  interface Plan {
    Step of(Layers catalog) throws IOException;
  }

  List<Layers> reachedBy(List<FileChange> files) {
    List<Layers> reached = new ArrayList<>();
    for (Layers catalog : all) {
      if (catalog.folders().contains(folder)
          || reached.contains(catalog.library())
          || files.stream().map(FileChange::path).anyMatch(catalog::holds)) {
        reached.add(catalog);
      }
    }
    return reached;
  }

  /** Edits each file of the catalogues that are reached once, and returns those that change. */
  List<FileChange> edit(Plan plan) throws IOException {
    List<FileChange> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    List<Layers> done = new ArrayList<>();
    for (List<Layers> left = reachedBy(files); !left.isEmpty(); left.removeAll(done)) {
      Layers catalog = left.get(0);
      Step step = plan.of(catalog);
      for (Path layer : catalog.folders()) {
        for (LocaleFile file : LocaleFile.in(layer)) {
          if (seen.add(file.path())) {
            FileEditor editor = new FileEditor(file, catalog.analysis());
            step.apply(file, editor);
            files.add(editor.change());
          }
        }
      }
      files.removeIf(file -> file.after().equals(file.before()));
      done.add(catalog);
      left = reachedBy(files);
    }
    return files;
  }

  /** Reads each catalogue that some changes reach, as it would be with them. */
  Map<Layers, TrialCopy> tryOut(List<FileChange> files) throws IOException {
    Map<Layers, TrialCopy> trials = new LinkedHashMap<>();
    for (Layers catalog : reachedBy(files)) {
      Layers library = catalog.library();
      Library changed =
          library != null && trials.containsKey(library)
              ? library.asLibrary(requireNonNull(trials.get(library)).after())
              : null;
      trials.put(catalog, TrialCopy.of(catalog.folders(), catalog.analysis(), files, changed));
    }
    return trials;
  }

  /** These catalogues as they are after their trials. One without a trial stays. */
  Catalogs after(Map<Layers, TrialCopy> trials) {
    Map<Layers, Layers> after = new LinkedHashMap<>();
    for (Layers each : all) {
      TrialCopy trial = trials.get(each);
      Analysis analysis = trial == null ? each.analysis() : trial.after();
      Layers library = each.library() == null ? null : after.get(each.library());
      after.put(each, new Layers(each.className(), each.folders(), analysis, library));
    }
    return new Catalogs(folder, List.copyOf(after.values()));
  }
}
