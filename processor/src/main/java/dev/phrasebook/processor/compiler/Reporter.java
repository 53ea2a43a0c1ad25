package dev.phrasebook.processor.compiler;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.cache.BuildOutput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.Diagnostic;

/**
 * Defers diagnostics until the last round. An earlier error would stop javac before it sees the
 * generated class, and bury the cause under "cannot find symbol".
 */
public final class Reporter {
  private static final String ECLIPSE = "org.eclipse.jdt.internal.apt.pluggable.";

  private final ProcessingEnvironment environment;
  private final boolean inEclipse;
  private final List<Element> annotated = new ArrayList<>();

  /** Each line, with the annotated element that it belongs to. */
  private final Map<BuildOutput.Diagnostic, Element> pending = new LinkedHashMap<>();

  /** Starts with nothing to report. */
  public Reporter(ProcessingEnvironment environment) {
    this.environment = environment;
    inEclipse = environment.getClass().getName().startsWith(ECLIPSE);
  }

  /** The findings that follow belong to this element. */
  public void turnTo(Element element) {
    annotated.add(element);
  }

  /** Defers a finding. */
  public void add(Finding finding) {
    add(BuildOutput.Diagnostic.of(finding));
  }

  /** Defers a finding of the cache. */
  public void add(BuildOutput.Diagnostic diagnostic) {
    pending.putIfAbsent(diagnostic, annotated.get(annotated.size() - 1));
  }

  /** Reports a fault of the annotation or the build, for which no class can be generated. */
  public void fail(Element element, String message) {
    print(Diagnostic.Kind.ERROR, "@Translations: " + message, element);
  }

  /** Shows what was deferred. */
  public void flush() {
    if (inEclipse) { // It only logs what has no element.
      pending.forEach((line, element) -> print(kind(line.level()), line.text(), element));
      markFiles();
    } else {
      pending
          .keySet()
          .forEach(line -> environment.getMessager().printMessage(kind(line.level()), line.text()));
    }
    pending.clear();
    annotated.clear();
  }

  private void print(Diagnostic.Kind kind, String text, Element element) {
    Element shown = element;
    if (inEclipse && element instanceof PackageElement named) {
      // Eclipse has no place for a package, but has one for the type that stands for its file.
      String file = named.getQualifiedName() + ".package-info";
      shown = requireNonNullElse(environment.getElementUtils().getTypeElement(file), element);
    }
    environment.getMessager().printMessage(kind, text, shown);
  }

  private void markFiles() {
    try {
      EclipseMarkers markers = EclipseMarkers.of(environment).orElse(null);
      if (markers == null) {
        return;
      }
      for (Element element : annotated) {
        markers.clear(element.toString());
      }
      for (Map.Entry<BuildOutput.Diagnostic, Element> each : pending.entrySet()) {
        markers.add(each.getValue().toString(), kind(each.getKey().level()), each.getKey().text());
      }
    } catch (ReflectiveOperationException e) { // The faults still show on their elements.
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              "Phrasebook cannot mark files in this Eclipse: "
                  + requireNonNullElse(e.getCause(), e));
    }
  }

  /** Returns the compiler's name for a level. */
  public static Diagnostic.Kind kind(Check.Level level) {
    return switch (level) {
      case ERROR -> Diagnostic.Kind.ERROR;
      case WARNING -> Diagnostic.Kind.WARNING;
      case NOTE, OFF -> Diagnostic.Kind.NOTE;
    };
  }
}
