package dev.phrasebook.processor;

import dev.phrasebook.analysis.uses.Bundles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The module's properties and bundles, whose names look like keys. Read only when asked for. */
final class OtherNames {
  private final ProcessingEnvironment environment;
  private final Set<Path> resources = new LinkedHashSet<>();
  private @Nullable Set<String> properties;

  OtherNames(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void add(List<Path> resourceFolders) {
    resources.addAll(resourceFolders);
  }

  boolean isProperty(String name) {
    if (properties == null) {
      // The others are the module's root, with all that builds have put there.
      List<Path> proper = resources.stream().filter(each -> each.endsWith("resources")).toList();
      properties = Bundles.allProperties(proper.isEmpty() ? resources : proper);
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
    try {
      environment
          .getFiler()
          .getResource(StandardLocation.CLASS_PATH, "", file)
          .openInputStream()
          .close();
      return true;
    } catch (IOException | IllegalArgumentException absent) {
      return false;
    }
  }
}
