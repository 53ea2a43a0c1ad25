package dev.phrasebook.processor;

import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.message.Keys;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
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
 * import, and {@code Messages} in their own packages.
 */
final class CompiledKeys {
  /** The fingerprint follows the magic number and the version. */
  private static final int FINGERPRINT_AT = 5;

  private final ProcessingEnvironment environment;
  private final Set<String> classNames = new HashSet<>();
  private final Set<String> excluded = new HashSet<>();
  private @Nullable List<Signatures> catalogs;

  CompiledKeys(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes the classes that some sources can reach. */
  void note(Set<? extends Element> sources) {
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

  /** Leaves out a class that is being generated, of which only a stale catalogue could be found. */
  void exclude(String className) {
    excluded.add(className);
  }

  /** Reads nothing until it is asked, which it is only for a key that would be unknown. */
  boolean contains(String key) {
    return catalogs().stream().anyMatch(signatures -> signatures.ownerOf(key).isPresent());
  }

  boolean hasStart(String start) {
    return catalogs().stream()
        .flatMap(signatures -> signatures.all().stream())
        .anyMatch(
            signature ->
                signature.key().startsWith(start) || start.startsWith(signature.key() + "."));
  }

  private List<Signatures> catalogs() {
    if (catalogs == null) {
      catalogs =
          classNames.stream()
              .filter(name -> !excluded.contains(name))
              .flatMap(name -> read(name).stream())
              .toList();
    }
    return catalogs;
  }

  private Optional<Signatures> read(String className) {
    String simpleName = Keys.last(className);
    try (InputStream in =
        environment
            .getFiler()
            .getResource(
                StandardLocation.CLASS_PATH,
                Keys.parent(className),
                CatalogFormat.signaturesFile(simpleName))
            .openInputStream()) {
      byte[] bytes = in.readAllBytes();
      long fingerprint = ByteBuffer.wrap(bytes).getLong(FINGERPRINT_AT);
      return Optional.of(
          new CompiledCatalog(simpleName, fingerprint, file -> new ByteArrayInputStream(bytes))
              .signatures());
    } catch (IOException | RuntimeException noCatalog) { // Nearly every class has none.
      return Optional.empty();
    }
  }
}
