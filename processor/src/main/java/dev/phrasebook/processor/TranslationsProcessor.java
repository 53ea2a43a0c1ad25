package dev.phrasebook.processor;

import static java.util.stream.Collectors.joining;

import com.google.auto.service.AutoService;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.code.project.Annotation;
import dev.phrasebook.code.project.Roots;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.cache.BuildOutput;
import dev.phrasebook.processor.cache.Cache;
import dev.phrasebook.processor.cache.ReusableOutput;
import dev.phrasebook.processor.cache.TemplateCache;
import dev.phrasebook.processor.check.CompiledKeys;
import dev.phrasebook.processor.check.ModuleUses;
import dev.phrasebook.processor.compiler.Reporter;
import dev.phrasebook.processor.compiler.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Generates a class of typed messages for each {@code @Translations}. */
@AutoService(Processor.class)
public final class TranslationsProcessor extends AbstractProcessor {
  private final Map<String, Folders> foldersByModule = new HashMap<>();
  private final List<Annotation> waiting = new ArrayList<>();
  private int rounds;
  private Reporter reporter;
  private CompiledKeys compiledKeys;
  private ModuleUses uses;

  /** The compiler calls this, and then {@link #init}. */
  @SuppressWarnings("NullAway.Init")
  public TranslationsProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    reporter = new Reporter(environment);
    compiledKeys = new CompiledKeys(environment);
    uses = new ModuleUses(environment, compiledKeys);
  }

  /** Claims {@code @Generated} too, or {@code -Xlint:processing} would warn of our own output. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        Annotation.NAME,
        Annotation.REPEATED,
        "dev.phrasebook.MessageKey",
        "javax.annotation.processing.Generated");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Folders.ROOT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // An unclaimed annotation fails -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<Element> annotated = new LinkedHashSet<>();
    annotations.forEach(annotation -> annotated.addAll(round.getElementsAnnotatedWith(annotation)));
    List<Annotation> due = new ArrayList<>(waiting);
    waiting.clear();
    annotated.forEach(element -> due.addAll(Annotation.on(element)));
    rounds++;
    // Other processors generate nothing more once a round has brought them no new class.
    boolean mayWait = !round.processingOver() && !round.getRootElements().isEmpty();
    due.forEach(annotation -> process(annotation, mayWait));
    compiledKeys.note(round.getRootElements());
    if (round.processingOver()) {
      uses.check(reporter);
      reporter.flush();
    }
    return true;
  }

  private void process(Annotation annotation, boolean mayWait) {
    Element element = annotation.element();
    reporter.turnTo(element);
    Optional<String> fault = oldJava().or(annotation::fault);
    if (fault.isPresent()) {
      reporter.fail(element, fault.get());
      return;
    }
    try {
      List<Path> found =
          annotation.paths().stream()
              .flatMap(path -> locate(element, "path", path).stream())
              .toList();
      if (found.size() < annotation.paths().size()) {
        // An IDE compiles again only when told, so it must learn when the folder is there.
        String name = new Generator(processingEnv, annotation).name() + "-unfound";
        noteInputs(annotation, name, found, List.of());
        return;
      }
      if (annotation.extending().isPresent()) {
        extend(annotation, found);
      } else {
        run(annotation, found, mayWait);
      }
    } catch (FilerException taken) {
      reporter.fail(
          element,
          "the class "
              + annotation.className()
              + " exists already in this package. Choose another className.");
    } catch (IOException | InvalidPathException e) {
      reporter.fail(element, "cannot read or write a file: " + e);
    } catch (OutOfMemoryError e) { // All that was read is garbage by now, so it is safe to go on.
      reporter.fail(
          element,
          "["
              + Check.LIMIT.id()
              + "] the locale files need more memory than the compiler has. Raise its -Xmx, or split them.");
    }
  }

  private Folders folders(Element annotated) {
    Resources resources = Resources.of(processingEnv, annotated);
    return foldersByModule.computeIfAbsent(
        resources.module(), module -> new Folders(processingEnv, resources));
  }

  private Roots roots(Element annotated) {
    return folders(annotated).roots(annotated);
  }

  private Optional<String> oldJava() {
    SourceVersion version = processingEnv.getSourceVersion();
    if (version.compareTo(SourceVersion.RELEASE_17) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        "Phrasebook needs Java 17 or later, but this module is compiled for Java "
            + version.name().replace("RELEASE_", "")
            + ". Raise maven.compiler.release in Maven, options.release in Gradle, or --release.");
  }

  private void extend(Annotation annotation, List<Path> found) throws IOException {
    ExtensionGenerator generator = new ExtensionGenerator(processingEnv, annotation, reporter);
    Optional<Library> library = generator.library();
    if (library.isEmpty()) {
      return;
    }
    Optional<Path> classOutput = folders(annotation.element()).classOutput();
    if (classOutput.isPresent()) {
      new Inputs(tried(annotation.element(), annotation.paths(), found), List.of(), List.of())
          .write(classOutput.get(), Inputs.EXTENDING + library.get().className());
    }
    compiledKeys.include(library.get().className());
    generator.generate(library.get(), found);
  }

  private void run(Annotation annotation, List<Path> found, boolean mayWait) throws IOException {
    Folders folders = folders(annotation.element());
    Generator generator = new Generator(processingEnv, annotation);
    String className = generator.name().canonicalName();
    List<Path> templates = templateFolders(annotation);
    noteInputs(annotation, className, found, templates);
    Optional<Path> cacheFile = folders.cache().map(folder -> folder.resolve(className));
    Optional<Cache> cache =
        cacheFile.flatMap(file -> Cache.open(file, found, request(annotation, generator)));
    List<KeyUse> templateUses =
        cacheFile
            .map(file -> TemplateCache.uses(file, templates))
            .orElseGet(() -> StringKeys.inTemplates(templates));
    Optional<BuildOutput> kept =
        cache
            .flatMap(Cache::output)
            .filter(each -> generator.confirms(each.types()))
            .filter(each -> each.needs().equals(TemplateNeeds.of(each.index(), templateUses)));
    BuildOutput output;
    Policy policy;
    if (kept.isPresent()) {
      output = kept.get();
      policy = cache.orElseThrow().policy();
    } else {
      Tag defaultLocale =
          annotation.defaultLocale().isEmpty() ? null : Tag.of(annotation.defaultLocale());
      CatalogBuild.Result result =
          CatalogBuild.run(
              new Analysis.Request(found, defaultLocale, annotation.lenient(), generator),
              templateUses,
              generator,
              cache.flatMap(Cache::parts).orElse(ReusableOutput.NONE),
              cache.map(Cache::hashes).orElse(Map.of()));
      output = result.output();
      policy = result.policy();
      if (cache.isPresent() && result.allRead()) {
        cache.get().store(output, result.parts());
      }
    }
    if (mayWait && Generator.lacksType(output)) {
      waiting.add(annotation);
      generator.askForRound(rounds);
      return;
    }
    output.diagnostics().forEach(reporter::add);
    generator.write(output);
    Inputs inputs = new Inputs(found, templates, roots(annotation.element()).candidates(""));
    uses.add(annotation.element(), className, output.index(), policy, inputs, templateUses);
  }

  /** The cache key, apart from the files. The processor's option counts through the folders. */
  private List<String> request(Annotation annotation, Generator generator) {
    List<String> request = new ArrayList<>(generator.compilerFacts());
    request.add(annotation.defaultLocale());
    request.add(String.valueOf(annotation.lenient()));
    request.add(processingEnv.getSourceVersion().name());
    return request;
  }

  private List<Path> templateFolders(Annotation annotation) {
    Element element = annotation.element();
    return annotation.templates().stream()
        .map(
            path ->
                annotation.namesTemplates()
                    ? locate(element, "templates", path)
                    : roots(element).findTemplates(annotation, path))
        .flatMap(Optional::stream)
        .toList();
  }

  private void noteInputs(
      Annotation annotation, String className, List<Path> locales, List<Path> templates)
      throws IOException {
    Optional<Path> classOutput = folders(annotation.element()).classOutput();
    if (classOutput.isPresent()) {
      Element element = annotation.element();
      new Inputs(
              tried(element, annotation.paths(), locales),
              tried(element, annotation.templates(), templates),
              roots(element).candidates(""))
          .write(classOutput.get(), className);
    }
  }

  /** The folders that were found, and those that would be taken if they came to exist. */
  private List<Path> tried(Element annotated, List<String> paths, List<Path> found) {
    return paths.stream()
        .flatMap(path -> roots(annotated).candidates(path).stream())
        .filter(folder -> found.contains(folder) || !Files.isDirectory(folder))
        .toList();
  }

  private Optional<Path> locate(Element annotated, String attribute, String path) {
    List<Path> candidates = roots(annotated).candidates(path);
    Optional<Path> folder = candidates.stream().filter(Files::isDirectory).findFirst();
    if (folder.isEmpty()) {
      reporter.fail(
          annotated,
          "the folder \""
              + path
              + "\" was not found. Create it, change "
              + attribute
              + ", or pass -A"
              + Folders.ROOT_OPTION
              + "=DIR. The places tried:"
              + candidates.stream().map(place -> "\n  " + place).collect(joining()));
    }
    return folder;
  }
}
