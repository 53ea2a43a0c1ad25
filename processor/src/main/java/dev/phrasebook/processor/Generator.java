package dev.phrasebook.processor;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.FormatMethod;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.code.project.Annotation;
import dev.phrasebook.code.write.Javadoc;
import dev.phrasebook.code.write.SourceWriter;
import dev.phrasebook.code.write.Target;
import dev.phrasebook.code.write.TypeMirrors;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.processor.cache.BuildOutput;
import dev.phrasebook.processor.compiler.Javac;
import dev.phrasebook.processor.compiler.Resources;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Makes the class and the catalogue files of one annotation, and hands them to the compiler. */
final class Generator implements JavaTypes {
  private static final String ABSENT = "";

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final TypeMirrors mirrors;
  private final Element annotated;
  private final ClassName name;
  private final Set<String> askedTypes = ConcurrentHashMap.newKeySet();

  Generator(ProcessingEnvironment environment, Annotation annotation) {
    this.environment = environment;
    elements = environment.getElementUtils();
    mirrors = new TypeMirrors(environment.getTypeUtils(), this::find);
    annotated = annotation.element();
    name =
        ClassName.get(
            elements.getPackageOf(annotated).getQualifiedName().toString(), annotation.className());
  }

  ClassName name() {
    return name;
  }

  String source(CheckedCatalog catalog, long fingerprint) {
    return SourceWriter.write(target(), catalog.root(), fingerprint);
  }

  /** The description of each type that was looked up so far. */
  Map<String, String> askedTypes() {
    return List.copyOf(askedTypes).stream().collect(Collectors.toMap(type -> type, this::describe));
  }

  /** Whether these types still have these descriptions. */
  boolean confirms(Map<String, String> types) {
    return types.entrySet().stream()
        .allMatch(type -> describe(type.getKey()).equals(type.getValue()));
  }

  /** Whether the locale files name a type that another processor may yet generate. */
  static boolean lacksType(BuildOutput output) {
    return output.types().containsValue(ABSENT);
  }

  /**
   * Makes the compiler run one more round, which only a new source does. A class that is generated
   * in the last round cannot be imported, and those errors would bury that of the missing type.
   */
  void askForRound(int round) throws IOException {
    Resources.of(environment, annotated)
        .writeSource(
            annotated,
            name.canonicalName() + "$Round" + round,
            "// Empty. It let Phrasebook wait for a type that another processor generates.\n");
  }

  void write(BuildOutput output) throws IOException {
    Resources resources = Resources.of(environment, annotated);
    resources.writeSource(
        annotated,
        name.canonicalName(),
        Javac.usesUtf8(environment, annotated)
            ? Javadoc.readable(output.source())
            : output.source());
    for (Map.Entry<String, byte[]> file : output.files().entrySet()) {
      resources.write(annotated, name.packageName(), file.getKey(), file.getValue());
    }
    String pattern =
        Pattern.quote(name.canonicalName().replace('.', '/'))
            + "([.-][^/]*)?"
            + Pattern.quote(CatalogFormat.EXTENSION);
    resources.includeInNativeImage(annotated, name.canonicalName(), pattern);
  }

  /** The compiler's part of the cache key, which does not depend on the locale files. */
  List<String> compilerFacts() {
    return List.of(name.canonicalName(), neighbours().toString(), String.valueOf(seesGenerated()));
  }

  /** Describes all that the output depends on in a type that the locale files name. */
  private String describe(String qualifiedName) {
    TypeElement type = find(qualifiedName);
    return type == null
        ? ABSENT
        : String.join(
            " ",
            String.valueOf(exists(qualifiedName)),
            constants(qualifiedName).toString(),
            elements.getBinaryName(type),
            facts(type).description());
  }

  private TypeFacts facts(TypeElement type) {
    return new TypeFacts(type, environment, mirrors);
  }

  @Override
  public Optional<List<String>> valueTypes(FormatMethod method) {
    return Optional.ofNullable(exists(method.owner()) ? find(method.owner()) : null)
        .map(type -> facts(type).valueTypes(method));
  }

  @Override
  public Optional<String> constant(String qualifiedName, String field) {
    return Optional.ofNullable(find(qualifiedName)).map(type -> facts(type).constants().get(field));
  }

  @Override
  public boolean isWellFormed(JavaType type) {
    return mirrors.mirror(type) != null;
  }

  @Override
  public boolean isAssignable(JavaType from, JavaType to) {
    TypeMirror given = mirrors.mirror(from);
    TypeMirror wanted = mirrors.mirror(to);
    return given == null
        || wanted == null
        || environment.getTypeUtils().isAssignable(given, wanted);
  }

  @Override
  public Optional<List<String>> constants(String qualifiedName) {
    return Optional.ofNullable(find(qualifiedName))
        .map(
            type ->
                type.getEnclosedElements().stream()
                    .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                    .map(constant -> constant.getSimpleName().toString())
                    .toList());
  }

  @Override
  public boolean exists(String qualifiedName) {
    askedTypes.add(qualifiedName);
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

  private Target target() {
    Map<String, TypeName> types = new HashMap<>();
    return new Target(
        name,
        neighbours(),
        seesGenerated(),
        type -> types.computeIfAbsent(type, this::typeName),
        this);
  }

  private Set<String> neighbours() {
    return elements.getPackageOf(annotated).getEnclosedElements().stream()
        .map(type -> type.getSimpleName().toString())
        .filter(simpleName -> find("java.lang." + simpleName) != null)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private boolean seesGenerated() {
    return find("javax.annotation.processing.Generated") != null;
  }

  /** A generic class takes wildcards, since a raw type would be a warning. */
  private TypeName typeName(String qualifiedName) {
    askedTypes.add(qualifiedName);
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
