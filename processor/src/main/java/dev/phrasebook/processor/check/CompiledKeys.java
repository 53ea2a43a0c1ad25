package dev.phrasebook.processor.check;

import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.processor.compiler.Javac;
import dev.phrasebook.processor.compiler.Resources;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The keys of catalogues that were compiled before: a library's, or the main one while tests are
 * compiled. A processor cannot list the class path, so this tries the classes that the sources
 * import or extend, and {@code Messages} in their own packages.
 */
public final class CompiledKeys {
  private final ProcessingEnvironment environment;
  private final Set<String> classNames = new HashSet<>();
  private final Set<String> excluded = new HashSet<>();
  private @Nullable List<KeyIndex> catalogs;

  /** Starts with no class. */
  public CompiledKeys(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes the classes that some sources can reach. */
  public void note(Set<? extends Element> sources) {
    Optional<Trees> trees = Javac.task(environment).map(Trees::instance);
    for (Element source : sources) {
      TreePath path = trees.map(each -> each.getPath(source)).orElse(null);
      if (path != null) {
        if (path.getCompilationUnit().getPackageName() != null) {
          classNames.add(path.getCompilationUnit().getPackageName() + ".Messages");
        }
        path.getCompilationUnit().getImports().forEach(this::note);
      }
    }
  }

  private void note(ImportTree line) {
    String name = String.valueOf(line.getQualifiedIdentifier());
    classNames.add(line.isStatic() ? Keys.parent(name) : name.replace("*", "Messages"));
  }

  /** Notes a library's class that an annotation names. */
  public void include(String className) {
    classNames.add(className);
  }

  /** Leaves out a class that is being generated, of which only a stale catalogue could be found. */
  void exclude(String className) {
    excluded.add(className);
  }

  /** Loads the catalogues lazily, since it is called only for a key that is otherwise unknown. */
  boolean contains(String key) {
    return serving(key).isPresent();
  }

  /**
   * What a key takes in the first catalogue that has it, in the order in which the starter asks.
   */
  Optional<KeyIndex.Parameters> parameters(String key) {
    return serving(key).map(index -> index.parameters().get(key));
  }

  private Optional<KeyIndex> serving(String key) {
    return catalogs().stream().filter(index -> index.defines(key)).findFirst();
  }

  boolean hasStart(String start) {
    return catalogs().stream()
        .flatMap(index -> index.paths().stream())
        .anyMatch(path -> path.startsWith(start));
  }

  private List<KeyIndex> catalogs() {
    if (catalogs == null) {
      catalogs =
          classNames.stream()
              .filter(name -> !excluded.contains(name))
              .sorted()
              .flatMap(name -> read(name).stream())
              .toList();
    }
    return catalogs;
  }

  private Optional<KeyIndex> read(String className) {
    Resources resources = new Resources(environment.getFiler());
    try {
      return Library.read(
              className,
              file -> resources.open(StandardLocation.CLASS_PATH, Keys.parent(className), file))
          .filter(files -> environment.getElementUtils().getTypeElement(className) != null)
          .map(KeyIndex::of);
    } catch (IOException unusable) { // The runtime cannot read it either.
      return Optional.empty();
    }
  }
}
