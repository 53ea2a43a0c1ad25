package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks the locale files and the templates without compiling, and fails on findings. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FolderMojo {

  /** Maven calls this. */
  public CheckMojo() {}

  @Override
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {
    if (catalog.lenient() && !ToolOptions.has(arguments, "--lenient")) {
      arguments.add(0, "--lenient");
    }
    addTemplates(arguments, catalog);
    if (ToolOptions.has(arguments, "--templates")) {
      CatalogFinder finder = new CatalogFinder(project);
      ToolOptions.add(arguments, "--resources", finder.resources());
      ToolOptions.add(arguments, "--other-catalog", finder.foldersBeside(catalog));
    }
  }
}
