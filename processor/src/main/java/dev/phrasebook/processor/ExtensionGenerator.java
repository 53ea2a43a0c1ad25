package dev.phrasebook.processor;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.code.project.Annotation;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.processor.compiler.Reporter;
import dev.phrasebook.processor.compiler.Resources;
import dev.phrasebook.processor.write.CatalogWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Makes the file of an annotation that extends a library, and hands it to the compiler. */
final class ExtensionGenerator {
  private final ProcessingEnvironment environment;
  private final Resources resources;
  private final Annotation annotation;
  private final Reporter reporter;

  ExtensionGenerator(ProcessingEnvironment environment, Annotation annotation, Reporter reporter) {
    this.environment = environment;
    this.resources = Resources.of(environment, annotation.element());
    this.annotation = annotation;
    this.reporter = reporter;
  }

  /** Returns the library, or reports why there is none. */
  Optional<Library> library() throws IOException {
    if (!(annotation.extending().orElseThrow() instanceof DeclaredType type)
        || type.getKind() != TypeKind.DECLARED) {
      reporter.fail(
          annotation.element(),
          "extending names no compiled class. Name the generated class of a dependency; to override texts of this module, add a folder to their path.");
      return Optional.empty();
    }
    TypeElement owner = (TypeElement) type.asElement();
    Optional<Library> library =
        Library.read(owner.getQualifiedName().toString(), file -> openBeside(owner, file));
    if (library.isEmpty()) {
      reporter.fail(
          annotation.element(),
          "extending names "
              + owner.getQualifiedName()
              + ", which is no catalogue: there is no "
              + CatalogFormat.settingsFile(owner.getSimpleName().toString())
              + " beside it. Name the class that the library's @Translations generates.");
    }
    return library;
  }

  /** Checks the folders, and writes what they add. */
  void generate(Library library, List<Path> folders) throws IOException {
    Analysis analysis =
        Analysis.of(new Analysis.Request(folders, null, annotation.lenient()).extending(library))
            .withConfirmations(folders, Map.of());
    analysis.findings().all().forEach(reporter::add);
    String file = CatalogFormat.extensionFile(library.className());
    byte[] bytes = CatalogWriter.extension(requireNonNull(analysis.extension()));
    Element annotated = annotation.element();
    String owner = ((QualifiedNameable) annotated).getQualifiedName().toString();
    try {
      resources.write(annotated, "", file, bytes);
      resources.write(
          annotated, "", CatalogFormat.extensionCopy(library.className(), owner), bytes);
    } catch (FilerException taken) {
      reporter.fail(
          annotation.element(),
          "this module extends "
              + library.className()
              + " twice. Name all the folders in the path of one annotation.");
      return;
    }
    resources.includeInNativeImage(
        annotation.element(), Inputs.EXTENDING + library.className(), Pattern.quote(file));
  }

  /** Tests are patched into their module, whose own classes are then on neither path. */
  private @Nullable InputStream openBeside(Element type, String file) {
    String name = environment.getElementUtils().getPackageOf(type).getQualifiedName().toString();
    ModuleElement module = environment.getElementUtils().getModuleOf(type);
    for (StandardLocation location :
        List.of(
            StandardLocation.MODULE_PATH,
            StandardLocation.PATCH_MODULE_PATH,
            StandardLocation.CLASS_PATH)) {
      boolean modular = location.isModuleOrientedLocation();
      if (modular && (module == null || module.isUnnamed())) {
        continue;
      }
      String place = modular ? requireNonNull(module).getQualifiedName() + "/" + name : name;
      InputStream found = resources.open(location, place, file);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
