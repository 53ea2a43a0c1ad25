package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.processor.write.CatalogWriter;
import dev.phrasebook.processor.write.SourceWriter;
import dev.phrasebook.processor.write.Target;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Hands the class and the catalogue files of one annotation to the compiler. */
final class Generator {
  private final Filer filer;
  private final Elements elements;
  private final Element annotated;
  private final ClassName name;

  Generator(ProcessingEnvironment environment, Annotation annotation) {
    filer = environment.getFiler();
    elements = environment.getElementUtils();
    annotated = annotation.element();
    name =
        ClassName.get(
            elements.getPackageOf(annotated).getQualifiedName().toString(), annotation.className());
  }

  ClassName name() {
    return name;
  }

  void generate(CheckedCatalog catalog) throws IOException {
    CatalogWriter files = new CatalogWriter(catalog);
    String source = SourceWriter.write(target(), catalog.root(), files.fingerprint());
    try (Writer out = filer.createSourceFile(name.canonicalName(), annotated).openWriter()) {
      out.write(source);
    }
    files.write(name.simpleName(), (file, bytes) -> writeResource(name.packageName(), file, bytes));
    writeResource(
        "",
        "META-INF/native-image/dev.phrasebook/" + name.canonicalName() + "/resource-config.json",
        nativeImageConfig().getBytes(UTF_8));
  }

  /** Tells GraalVM to put the catalogue's files in a native image. */
  private String nativeImageConfig() {
    String pattern =
        Pattern.quote(name.canonicalName().replace('.', '/'))
            + "([.-][^/]*)?"
            + Pattern.quote(CatalogFormat.EXTENSION);
    return """
        {"resources": {"includes": [{"pattern": "%s"}]}}
        """
        .formatted(pattern.replace("\\", "\\\\"));
  }

  /** Whether the generated class could name this type. */
  boolean canUse(String qualifiedName) {
    TypeElement type = find(qualifiedName);
    if (type == null) {
      return false;
    }
    boolean neighbour = elements.getPackageOf(type).equals(elements.getPackageOf(annotated));
    for (Element each = type; each instanceof TypeElement; each = each.getEnclosingElement()) {
      if (neighbour
          ? each.getModifiers().contains(Modifier.PRIVATE)
          : !each.getModifiers().contains(Modifier.PUBLIC)) {
        return false;
      }
    }
    return true;
  }

  private void writeResource(String packageName, String file, byte[] bytes) throws IOException {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, packageName, file, annotated)
            .openOutputStream()) {
      out.write(bytes);
    }
  }

  private Target target() {
    Set<String> neighbours =
        elements.getPackageOf(annotated).getEnclosedElements().stream()
            .map(type -> type.getSimpleName().toString())
            .filter(simpleName -> find("java.lang." + simpleName) != null)
            .collect(Collectors.toSet());
    Map<String, TypeName> types = new HashMap<>();
    return new Target(
        name,
        neighbours,
        find("javax.annotation.processing.Generated") != null,
        type -> types.computeIfAbsent(type, this::typeName));
  }

  /** A generic class takes wildcards, since a raw type would be a warning. */
  private TypeName typeName(String qualifiedName) {
    TypeElement type = requireNonNull(find(qualifiedName));
    TypeName[] wildcards = new TypeName[type.getTypeParameters().size()];
    Arrays.fill(wildcards, WildcardTypeName.subtypeOf(Object.class));
    return wildcards.length == 0
        ? ClassName.get(type)
        : ParameterizedTypeName.get(ClassName.get(type), wildcards);
  }

  /** Returns a type if the user's own module can see it. */
  private @Nullable TypeElement find(String qualifiedName) {
    ModuleElement module = elements.getModuleOf(annotated);
    return module == null || module.isUnnamed()
        ? elements.getTypeElement(qualifiedName)
        : elements.getTypeElement(module, qualifiedName);
  }
}
