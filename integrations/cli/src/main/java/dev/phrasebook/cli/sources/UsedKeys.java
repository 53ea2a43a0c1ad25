package dev.phrasebook.cli.sources;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.SourceMentions;
import dev.phrasebook.cli.edit.Layers;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.read.WrittenString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the keys that a project may use. In doubt, a key counts as used. */
public final class UsedKeys {
  private UsedKeys() {}

  /**
   * Reads the sources for one catalogue.
   *
   * @throws IOException if none of them is code, since all keys would seem unused
   */
  public static KeyUsage of(Layers catalog, ProjectSources sources, List<Path> templates)
      throws IOException {
    if (sources.files().stream().noneMatch(file -> SourceMentions.isCode(file.path()))) {
      throw new IOException(
          "Nothing was removed, because --sources has no Java or Kotlin source, so that every key"
              + " would seem unused. Name the folders of the code.");
    }
    Analysis analysis = catalog.analysis();
    KeyUsage usage = new KeyUsage(KeyIndex.of(analysis.catalog()), analysis.findings().policy());
    StringKeys.inTemplates(templates).forEach(usage::add);
    SourceMentions mentions = new SourceMentions(usage);
    for (SourceFile file : sources.files()) {
      if (!sources.java().has(file)) {
        mentions.read(file.path(), file.text());
      }
    }
    JavaUses uses = sources.uses();
    uses.addTo(usage, sources.classesOf(catalog));
    // Deleting is for good, so this takes more for a possible use than the build's note does.
    for (WrittenString string : uses.strings()) {
      boolean isArgument = !Syntax.arguments(string.place().getParentPath()).isEmpty();
      mentions.literal(string.text().start(), isArgument && string.text().whole());
    }
    List<TreePath> calls = new ArrayList<>(uses.unresolved());
    calls.addAll(uses.generatedNames());
    uses.lookups().forEach(lookup -> calls.add(lookup.call()));
    calls.forEach(call -> mentions.called(Syntax.name(call.getLeaf())));
    mentions.finish();
    mentions.keepRivals(analysis.catalog().root());
    return usage;
  }
}
