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
  void complete(List<String> arguments, Catalog catalog, Path output) throws IOException {
    if (catalog.lenient() && !Arguments.has(arguments, "--lenient")) {
      arguments.add(0, "--lenient");
    }
    CatalogFinder finder = new CatalogFinder(project);
    if (!Arguments.has(arguments, "--templates")) {
      Arguments.add(arguments, "--templates", finder.templates(catalog));
    }
    if (Arguments.has(arguments, "--templates")) {
      Arguments.add(arguments, "--resources", finder.resources());
      Arguments.add(arguments, "--other-catalog", finder.foldersBeside(catalog));
    }
  }
}
