package dev.phrasebook.processor.check;

import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.uses.Bundles;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.KeyVariables;
import dev.phrasebook.analysis.uses.SourceMentions;
import dev.phrasebook.processor.compiler.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The module's files other than Java, read lazily for the checks of Java code. */
final class ModuleFiles {
  private final ProcessingEnvironment environment;
  private final Set<Path> resources = new LinkedHashSet<>();
  private final List<Path> locales = new ArrayList<>();
  private final List<Path> templates = new ArrayList<>();
  private final NavigableSet<String> bundled = new TreeSet<>();
  private @Nullable Set<String> properties;
  private @Nullable Set<String> keyVariables;

  ModuleFiles(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void add(Inputs folders) {
    locales.addAll(folders.locales());
    resources.addAll(folders.resources());
    templates.addAll(folders.templates());
    bundled.addAll(StringKeys.inBundles(folders.resources(), folders.templates()));
  }

  /** Adds a bundle that the code loads, which a search of the files alone may have missed. */
  void addBundle(String basename) {
    bundled.addAll(Bundles.keysOf(resources, basename));
  }

  /** The keys of the module's bundles. The set grows as bundles are added. */
  NavigableSet<String> bundled() {
    return bundled;
  }

  /** Whether a template shows the message whose key is in a variable of this name. */
  boolean holdsKey(String variable) {
    if (keyVariables == null) {
      keyVariables = KeyVariables.in(templates);
    }
    return keyVariables.contains(variable);
  }

  /** Adds the keys that files other than Java and Thymeleaf's may use, as prune does. */
  void addMentions(KeyUsage usage) {
    List<Path> folders = new ArrayList<>(sourceFolders());
    folders.addAll(templates);
    List<Path> outputs =
        resources.stream()
            .map(root -> root.toAbsolutePath().normalize())
            .flatMap(root -> Stream.of(root.resolve("target"), root.resolve("build")))
            .toList();
    SourceMentions.addUncompiled(usage, folders, outputs, locales);
  }

  /** Avoids the module's root if it can, since that holds build output too. */
  private List<Path> sourceFolders() {
    List<Path> sets =
        resources.stream()
            .map(
                each ->
                    each.endsWith("resources") ? each.resolveSibling("") : each.resolve("src/main"))
            .filter(set -> set.resolveSibling("").endsWith("src") && Files.isDirectory(set))
            .distinct()
            .toList();
    return sets.isEmpty() ? resources.stream().limit(1).toList() : sets;
  }

  boolean isProperty(String name) {
    if (properties == null) {
      properties = Bundles.allProperties(sourceFolders());
    }
    return properties.contains(name);
  }

  boolean isBundle(String basename) {
    return Bundles.exists(resources, basename)
        || environment.getElementUtils().getTypeElement(basename) != null
        || Stream.of(".properties", "_en.properties")
            .anyMatch(end -> isOnClassPath(basename.replace('.', '/') + end));
  }

  private boolean isOnClassPath(String file) {
    try (InputStream found =
        new Resources(environment.getFiler()).open(StandardLocation.CLASS_PATH, "", file)) {
      return found != null;
    } catch (IOException unreadable) {
      return false;
    }
  }
}
