package dev.phrasebook.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A goal that runs the tool on each of a module's catalogues. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class FolderMojo extends ToolMojo {
  /** The locale folder, from the module's root. By default, those that the annotations name. */
  @Parameter(property = "phrasebook.folder")
  private @Nullable String folder;

  @Inject private ProjectDependenciesResolver resolver;

  /** Whether the command works on a folder that extends a library. */
  boolean takesLibraryTexts() {
    return !changesFiles();
  }

  /** Whether the command changes locale files, so that it is meant for one folder alone. */
  boolean changesFiles() {
    return false;
  }

  /** Adds what the goal supplies where the user has not. The output is a folder of its own. */
  void complete(List<String> arguments, CatalogFolders catalog, Path output) throws IOException {}

  /** Adds the catalogue's folders of templates, unless the user has named some. */
  final void addTemplates(List<String> arguments, CatalogFolders catalog) throws IOException {
    if (!ToolOptions.has(arguments, "--templates")) {
      ToolOptions.add(arguments, "--templates", new CatalogFinder(project).templates(catalog));
    }
  }

  /** Adds where keys are used. Any module of the build may use one, even if -pl leaves it out. */
  final void addUses(List<String> arguments, CatalogFolders catalog) throws IOException {
    addTemplates(arguments, catalog);
    for (MavenProject module : session.getAllProjects()) {
      ToolOptions.add(arguments, "--sources", new CatalogFinder(module).sources());
    }
  }

  @Override
  final void execute(List<String> arguments)
      throws IOException, MojoExecutionException, MojoFailureException {
    List<CatalogFolders> catalogs = catalogsOf(project);
    if (catalogs.isEmpty()) {
      skipOrFail();
      return;
    }
    if (changesFiles() || ToolOptions.hasOutput(arguments)) {
      requireOneFolder();
    }
    MojoFailureException failure = null;
    for (CatalogFolders catalog : catalogs) {
      try {
        if (isFirstVisit(catalog)) {
          run(catalog, arguments, catalogs.size() > 1);
        }
      } catch (MojoFailureException e) { // The other catalogues' findings are wanted as well.
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void run(CatalogFolders catalog, List<String> given, boolean several)
      throws IOException, MojoExecutionException, MojoFailureException {
    getLog().info("Locale files: " + catalog.top());
    List<String> arguments = new ArrayList<>(given);
    Path output = Path.of(project.getBuild().getDirectory(), "translations");
    complete(arguments, catalog, several ? output.resolve(catalog.name()) : output);
    if (catalog.extending().isEmpty()
        && !catalog.defaultLocale().isEmpty()
        && !ToolOptions.has(arguments, "--default-locale")) {
      arguments.add(0, "--default-locale=" + catalog.defaultLocale());
    }
    if (!catalog.extending().isEmpty() && !ToolOptions.has(arguments, "--extending")) {
      arguments.add(
          0,
          "--extending=" + new LibraryFinder(session, project, resolver).find(catalog.extending()));
    }
    if (!changesFiles()) {
      List<Path> bases = catalog.folders().subList(0, catalog.folders().size() - 1);
      ToolOptions.add(arguments, "--base", bases);
    }
    arguments.add(0, catalog.top().toString());
    runTool(arguments);
  }

  /** Modules may share a folder, and a change must not be made twice. */
  private boolean isFirstVisit(CatalogFolders catalog) {
    List<Object> visit =
        List.of(FolderMojo.class, execution.getGoal(), execution.getExecutionId(), catalog.top());
    return !changesFiles() || session.getRepositorySession().getData().set(visit, null, true);
  }

  private void skipOrFail() throws IOException, MojoFailureException {
    // Passing in silence would hide a wrong path.
    if (isTyped() && allFolders().isEmpty()) {
      throw new MojoFailureException(
          folder == null
              ? "Found neither @Translations nor a folder named locales. Give -Dphrasebook.folder."
              : "No module has locale files in " + folder + ".");
    }
    getLog().info("Skipped, as this module has no locale files");
  }

  private void requireOneFolder() throws IOException, MojoFailureException {
    Set<Path> folders = allFolders();
    if (folders.size() > 1) {
      throw new MojoFailureException(
          "This takes one locale folder, but there are "
              + folders
              + ". Choose with -pl or -Dphrasebook.folder.");
    }
  }

  private Set<Path> allFolders() throws IOException {
    Set<Path> folders = new TreeSet<>();
    for (MavenProject module : isTyped() ? session.getProjects() : List.of(project)) {
      for (CatalogFolders catalog : catalogsOf(module)) {
        // A change could be meant for any layer.
        folders.addAll(
            changesFiles() && folderOf(module) == null
                ? catalog.folders()
                : List.of(catalog.top()));
      }
    }
    return folders;
  }

  private List<CatalogFolders> catalogsOf(MavenProject module) throws IOException {
    String chosen = folderOf(module);
    return new CatalogFinder(module)
        .find(chosen, module.equals(project) ? defaultLocale : "").stream()
            .filter(
                catalog -> catalog.extending().isEmpty() || takesLibraryTexts() || chosen != null)
            .toList();
  }

  /** Returns the parameter as Maven would set it for a module. */
  private @Nullable String folderOf(MavenProject module) {
    if (module.equals(project)) {
      return folder;
    }
    Xpp3Dom settings =
        module.getGoalConfiguration("dev.phrasebook", "phrasebook-maven-plugin", null, null);
    Xpp3Dom configured = settings == null ? null : settings.getChild("folder");
    return configured != null
        ? configured.getValue()
        : session
            .getUserProperties()
            .getProperty(
                "phrasebook.folder", module.getProperties().getProperty("phrasebook.folder"));
  }
}
