package dev.phrasebook.gradle;

import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.plugins.BuildModule;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.provider.ValueSource;

/**
 * Lists the locale folders of a source set that is a named module. In its jar such a folder would
 * count as a package, and two modules that hold the same package cannot start together.
 */
abstract class ModuleLocaleFolders implements ValueSource<List<File>, Places> {
  @Inject
  @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes the subclass.
  public ModuleLocaleFolders() {}

  @Override
  public List<File> obtain() {
    List<File> sources = getParameters().getSources().get();
    List<File> folders = new ArrayList<>();
    if (sources.stream().noneMatch(each -> new File(each, "module-info.java").isFile())) {
      return folders;
    }
    for (Declaration annotation : AnnotationText.in(sources)) {
      for (String path : annotation.likelyPaths()) {
        for (File root : getParameters().getRoots().get()) {
          Path folder = root.toPath().resolve(path).normalize();
          // The top of the resources is no package, and holds the application's own settings.
          if (sources.stream().noneMatch(each -> each.toPath().startsWith(folder))) {
            folders.add(folder.toFile());
          }
        }
      }
    }
    return folders;
  }

  /** Whether a file lies in one of the folders, and is of a kind that no program reads there. */
  static boolean isLeftOut(File file, List<File> folders) {
    return folders.stream().anyMatch(folder -> file.toPath().startsWith(folder.toPath()))
        && BuildModule.isTextOrNote(file.toPath());
  }
}
