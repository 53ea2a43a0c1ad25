package dev.phrasebook.cli.adopt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.Bundles;
import dev.phrasebook.code.read.BundleLoad;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.Provider;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of the program's bundles have become the catalogue. One has, if the program asks it
 * for a key that the catalogue has and the bundle's files no longer have.
 */
final class ConvertedBundles {
  /**
   * A bundle that was converted.
   *
   * @param scope its namespace, or empty
   * @param stayed the keys that are still in its files
   */
  record Bundle(String scope, Set<String> stayed) {}

  private static final String ADVICE = "; if it was converted, use translator().bundle()";

  private final Program program;
  private final Effects effects;
  private final Map<String, Bundle> converted = new HashMap<>();
  private final List<BundleLoad> loads = new ArrayList<>();

  /** Takes the folders that may hold bundles, and the class path, whose jars may. */
  ConvertedBundles(
      Program program,
      Effects effects,
      JavaUses uses,
      Signatures keys,
      List<Path> resources,
      List<Path> classPath)
      throws IOException {
    this.program = program;
    this.effects = effects;
    Map<String, List<String>> asked =
        uses.arrivals().stream()
            .filter(
                each ->
                    each.demand().provider().kind() == Provider.Kind.BUNDLE && each.key().whole())
            .collect(
                groupingBy(
                    each -> each.demand().provider().name(),
                    mapping(each -> each.key().start(), toList())));
    try (URLClassLoader jars = jarsOf(classPath)) {
      asked.forEach(
          (name, wanted) -> {
            String path = name.replace('.', '/');
            Set<String> stayed = Set.copyOf(Bundles.keysOf(resources, name));
            if (program.named(name) == null && jars.findResource(path + ".properties") == null) {
              Stream.of(path.substring(path.lastIndexOf('/') + 1), "")
                  .filter(
                      scope ->
                          wanted.stream()
                              .anyMatch(
                                  key ->
                                      !stayed.contains(key)
                                          && keys.idOf(Keys.join(scope, key)) >= 0))
                  .findFirst()
                  .ifPresent(scope -> converted.put(name, new Bundle(scope, stayed)));
            }
          });
    }
    uses.bundles().forEach(load -> read(load, resources));
    loads.removeIf(load -> !converted.containsKey(load.name().start()));
  }

  /** A folder of classes may hold the last build's copy of a bundle that is gone. */
  private static URLClassLoader jarsOf(List<Path> classPath) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path entry : classPath) {
      if (Files.isRegularFile(entry)) {
        jars.add(entry.toUri().toURL());
      }
    }
    return new URLClassLoader(jars.toArray(URL[]::new), null);
  }

  private void read(BundleLoad load, List<Path> resources) {
    TreePath call = load.call();
    String name = load.name().start();
    if (program.callees().calls(call.getParentPath(), "dev.phrasebook.Translator", "bundle")) {
      return;
    }
    if (!load.name().whole()) {
      program.leave(call, "the bundle's name is computed" + ADVICE);
    } else if (!converted.containsKey(name)) {
      if (load.required() && !Bundles.exists(resources, name)) {
        program.leave(call, "no key shows that this bundle is the catalogue" + ADVICE);
      }
    } else if (isPlain(call)) {
      loads.add(load);
    } else {
      converted.remove(name);
      program.leave(call, "the bundle is loaded in a way of its own" + ADVICE);
    }
  }

  private boolean isPlain(TreePath load) {
    List<TreePath> given = Syntax.arguments(load);
    return given.size() == 1
        || (given.size() == 2
            && program.isA(given.get(1), Locale.class.getName())
            && effects.onlyReads(given.get(1)));
  }

  /** The converted bundle of a base name, or null. */
  @Nullable Bundle named(String name) {
    return converted.get(name);
  }

  /** The calls of {@code getBundle} that are to load the catalogue. */
  List<BundleLoad> loads() {
    return loads;
  }

  /** The locale that a load asks for, or null for the JVM's. */
  @Nullable TreePath localeOf(TreePath load) {
    List<TreePath> given = Syntax.arguments(load);
    return given.size() == 1 || given.get(1).getLeaf().toString().equals("Locale.getDefault()")
        ? null
        : given.get(1);
  }

  /** Returns what replaces a load. The JVM's locale is named unless it is the current one. */
  List<Piece> replacement(BundleLoad load, String className, boolean jvmIsCurrent) {
    Bundle bundle = requireNonNull(named(load.name().start()));
    TreePath locale = localeOf(load.call());
    List<Piece> code = new ArrayList<>(List.of(new Piece.ClassName(className)));
    if (locale != null) {
      code.addAll(List.of(new Piece.Text(".in("), new Piece.Kept(locale), new Piece.Text(")")));
    } else if (!jvmIsCurrent) {
      code.addAll(
          List.of(
              new Piece.Text(".in("),
              new Piece.ClassName(Locale.class.getName()),
              new Piece.Text(".getDefault())")));
    }
    String scope =
        bundle.scope().isEmpty()
            ? ""
            : ".scope("
                + program.java().task().getElements().getConstantExpression(bundle.scope())
                + ")";
    code.add(new Piece.Text(".translator()" + scope + ".bundle("));
    if (!bundle.stayed().isEmpty()) {
      code.add(new Piece.Kept(load.call()));
    }
    code.add(new Piece.Text(")"));
    return code;
  }
}
