package dev.phrasebook.processor.compiler;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * Marks faults at their lines in the files of an Eclipse project. A {@code Messager} reaches only
 * Java sources, and m2e runs no goal after the compiler that could pass them on. Eclipse's classes
 * are not on the processor path, hence the reflection.
 */
final class EclipseMarkers {
  /** The type of processors' markers, which Eclipse removes when it cleans a project. */
  private static final String TYPE = "org.eclipse.jdt.apt.pluggable.core.compileProblem";

  private static final String OWNER = "dev.phrasebook.owner";
  private static final int DEPTH_INFINITE = 2;
  private static final Pattern PLACED =
      Pattern.compile(
          "(?<file>[^\\[].*?):(?<line>\\d+):\\d+: (?<message>\\[.*)", Pattern.UNIX_LINES);

  private final Object project;

  private EclipseMarkers(Object project) {
    this.project = project;
  }

  /** Returns nothing unless Eclipse is building, as opposed to checking an editor's text. */
  static Optional<EclipseMarkers> of(ProcessingEnvironment environment)
      throws ReflectiveOperationException {
    return call(environment, "getPhase").toString().equals("BUILD")
        ? Optional.of(new EclipseMarkers(call(environment, "getProject")))
        : Optional.empty();
  }

  /** Removes the markers that an earlier build made for one annotated element. */
  void clear(String owner) throws ReflectiveOperationException {
    Object markers =
        project
            .getClass()
            .getMethod("findMarkers", String.class, boolean.class, int.class)
            .invoke(project, TYPE, false, DEPTH_INFINITE);
    for (Object marker : (Object[]) markers) {
      if (owner.equals(call(marker, "getAttribute", OWNER))) {
        call(marker, "delete");
      }
    }
  }

  /** Marks an error or a warning, if it starts with a place in the project. */
  void add(String owner, Diagnostic.Kind kind, String text) throws ReflectiveOperationException {
    Matcher placed = PLACED.matcher(text);
    if (kind == Diagnostic.Kind.NOTE || !placed.lookingAt()) {
      return;
    }
    Path root = ((File) call(call(project, "getLocation"), "toFile")).toPath();
    Path path = Path.of(placed.group("file")).toAbsolutePath();
    if (!path.startsWith(root)) {
      return;
    }
    Object file = call(project, "getFile", root.relativize(path).toString());
    if ((boolean) call(file, "exists")) {
      Map<String, Object> attributes =
          Map.ofEntries(
              Map.entry(OWNER, owner),
              Map.entry("message", placed.group("message")),
              Map.entry("lineNumber", Integer.valueOf(placed.group("line"))),
              Map.entry("severity", kind == Diagnostic.Kind.ERROR ? 2 : 1));
      file.getClass()
          .getMethod("createMarker", String.class, Map.class)
          .invoke(file, TYPE, attributes);
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private static Object call(Object target, String method, String argument)
      throws ReflectiveOperationException {
    return target.getClass().getMethod(method, String.class).invoke(target, argument);
  }
}
