package dev.phrasebook.processor;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.cache.Outcome;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Holds diagnostics back until the last round. An earlier error would stop javac before it sees the
 * generated class, and bury the cause under "cannot find symbol".
 */
final class Reporter {
  private final Messager messager;
  private final Set<Line> pending = new LinkedHashSet<>();

  private record Line(Diagnostic.Kind kind, String text) {}

  Reporter(Messager messager) {
    this.messager = messager;
  }

  void add(Finding finding) {
    pending.add(new Line(kind(finding.level()), finding.toString()));
  }

  void add(Outcome.Diagnostic diagnostic) {
    pending.add(new Line(kind(diagnostic.level()), diagnostic.text()));
  }

  /** Reports a fault of the annotation or the build, for which no class can be generated. */
  void fail(Element annotated, String message) {
    messager.printMessage(Diagnostic.Kind.ERROR, "@Translations: " + message, annotated);
  }

  void flush() {
    pending.forEach(line -> messager.printMessage(line.kind(), line.text()));
    pending.clear();
  }

  static Diagnostic.Kind kind(Check.Level level) {
    return switch (level) {
      case ERROR -> Diagnostic.Kind.ERROR;
      case WARNING -> Diagnostic.Kind.WARNING;
      case NOTE, OFF -> Diagnostic.Kind.NOTE;
    };
  }
}
