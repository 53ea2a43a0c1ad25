package dev.phrasebook.cli.adopt;

import static java.util.Comparator.comparing;

import com.sun.source.util.TreePath;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.message.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Gives the messages' parameters the types and the names of what their callers pass. */
final class Parameters {
  /** The primitives that all show the same, each of which the next can hold. */
  static final List<String> WHOLE = List.of("byte", "short", "int", "long");

  private static final Pattern NUMBERED = Pattern.compile("arg\\d+");

  private final Program program;
  private final Signatures signatures;
  private final Path home;
  private final Map<String, List<List<TreePath>>> callers = new TreeMap<>();
  private final Set<String> referenced = new HashSet<>();
  private final Set<String> keepingNames = new HashSet<>();

  /** Takes the source root of the annotation, from which a declared type has to be seen. */
  Parameters(Program program, Signatures signatures, Path home) {
    this.program = program;
    this.signatures = signatures;
    this.home = home;
  }

  void addCaller(String key, List<TreePath> values) {
    callers.computeIfAbsent(key, unused -> new ArrayList<>()).add(values);
  }

  /** Notes a method reference, whose arguments are not seen. */
  void addReference(String key) {
    referenced.add(key);
  }

  /** Notes a key whose numbered names something relies on. */
  void keepNames(String key) {
    keepingNames.add(key);
  }

  /**
   * Returns the parameters that some messages are to have.
   *
   * @param spelledOut the strings that stay in the code; a lookup may pass an argument by one
   */
  Map<String, List<Parameter>> of(Set<String> keys, Set<String> spelledOut) {
    Map<String, List<Parameter>> all = new TreeMap<>();
    for (String key : keys) {
      List<Parameter> old = signatures.get(signatures.idOf(key)).parameters();
      List<List<TreePath>> calls = callers.getOrDefault(key, List.of());
      if (old.isEmpty() || calls.isEmpty()) {
        continue;
      }
      List<List<TreePath>> columns =
          IntStream.range(0, old.size())
              .mapToObj(i -> calls.stream().map(call -> call.get(i)).toList())
              .toList();
      List<String> names = ArgumentNames.of(columns, old.stream().map(Parameter::name).toList());
      List<Parameter> wanted = new ArrayList<>();
      for (int i = 0; i < old.size(); i++) {
        Parameter each = old.get(i);
        boolean renames =
            NUMBERED.matcher(each.name()).matches()
                && !keepingNames.contains(key)
                && !spelledOut.contains(each.name());
        boolean types = each.type().equals(Parameter.OBJECT) && !referenced.contains(key);
        wanted.add(
            new Parameter(
                renames ? names.get(i) : each.name(),
                types ? commonType(columns.get(i)) : each.type()));
      }
      all.put(key, wanted);
    }
    return all;
  }

  private String commonType(List<TreePath> values) {
    Types types = program.types();
    List<TypeMirror> given = values.stream().map(program::type).map(types::erasure).toList();
    if (given.stream().allMatch(type -> type.getKind().isPrimitive())) {
      List<String> names =
          given.stream()
              .map(type -> type.getKind().name().toLowerCase(Locale.ROOT))
              .distinct()
              .toList();
      if (names.size() == 1 || WHOLE.containsAll(names)) {
        return Collections.max(names, comparing(WHOLE::indexOf));
      }
    }
    TypeMirror first = given.get(0);
    Element candidate =
        first instanceof PrimitiveType primitive
            ? types.boxedClass(primitive)
            : types.asElement(first);
    boolean isAtHome = values.stream().anyMatch(value -> program.sourceRoot(value).equals(home));
    while (candidate instanceof TypeElement type) {
      String name = type.getQualifiedName().toString();
      if (isPublic(type)
          && name.contains(".")
          && (isAtHome || name.startsWith("java."))
          && values.stream().allMatch(value -> program.isA(value, name))) {
        return name;
      }
      candidate = types.asElement(type.getSuperclass());
    }
    return Parameter.OBJECT;
  }

  private static boolean isPublic(Element type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }
}
