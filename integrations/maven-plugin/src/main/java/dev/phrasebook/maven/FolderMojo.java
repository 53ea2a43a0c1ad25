package dev.phrasebook.maven;

import dev.phrasebook.code.project.plugins.BuildModule;
import dev.phrasebook.code.project.plugins.ChosenFolder;
import dev.phrasebook.code.project.plugins.ToolCall;
import dev.phrasebook.code.project.plugins.ToolCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private static final String SOURCES = "phrasebook.sources";

  /** The locale folder, from the module's root. By default, those that the annotations name. */
  @Parameter(property = "phrasebook.folder")
  private @Nullable String folder;

  @Inject private ProjectDependenciesResolver resolver;

  /** Adds the goal's own parameters to the user's arguments. */
  void complete(List<String> arguments) {}

  @Override
  final void execute(List<String> arguments)
      throws IOException, MojoExecutionException, MojoFailureException {
    BuildModule module = MavenBuild.read(project);
    List<ChosenFolder> targets = targetsOf(project, module);
    if (targets.isEmpty()) {
      skipOrFail();
      return;
    }
    complete(arguments);
    if (command().changesKeys() && session.getUserProperties().containsKey(SOURCES)) {
      arguments.remove("--sources"); // It names no folder, and asks for what is done anyway.
    }
    ToolCall call = new ToolCall(command(), arguments);
    boolean layered = targets.stream().anyMatch(each -> each.choices(command()).size() > 1);
    if (command().isForOneFolder() || call.has("--output") || (layered && folder == null)) {
      requireOneFolder();
    }
    MojoFailureException failure = null;
    for (ChosenFolder target : targets) {
      try {
        if (isFirstVisit(target)) {
          run(call, module, target, targets.size() > 1);
        }
      } catch (MojoFailureException e) { // The other catalogues' findings are wanted as well.
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void run(ToolCall call, BuildModule module, ChosenFolder target, boolean several)
      throws IOException, MojoExecutionException, MojoFailureException {
    getLog().info("Locale files: " + target.folder());
    MavenBuild build = new MavenBuild(session, resolver);
    Path buildFolder = Path.of(project.getBuild().getDirectory());
    Path output = buildFolder.resolve("translations").resolve(several ? target.name() : "");
    boolean searches = call.searches() && (command() != ToolCommand.RENAME || renamesUses());
    List<String> given = new ArrayList<>(call.given());
    if (target.declaration().extending()) {
      if (!call.has("--extending")) {
        given.add(0, "--extending=" + build.library(project, target.declaration().classNames()));
      }
    } else if (defaultLocale != null && !call.has("--default-locale")) {
      given.add(0, "--default-locale=" + defaultLocale);
    }
    List<String> arguments =
        new ToolCall(command(), given).argumentsFor(module, target, output, searches);
    arguments.addAll(
        call.argumentsForBuild(
            build.sourceFolders(),
            build.rootOptions(),
            build::resolveClassPath,
            buildFolder,
            searches));
    arguments.addAll(given);
    runTool(arguments);
  }

  private ToolCommand command() {
    return ToolCommand.valueOf(execution.getGoal().toUpperCase(Locale.ROOT));
  }

  private boolean renamesUses() {
    return isTyped() && session.getUserProperties().getProperty(SOURCES, "true").equals("true");
  }

  /** Modules may share a folder, and a change must not be made twice. */
  private boolean isFirstVisit(ChosenFolder target) {
    List<Object> visit =
        List.of(FolderMojo.class, execution.getGoal(), execution.getExecutionId(), target.folder());
    return !command().changesFiles()
        || session.getRepositorySession().getData().set(visit, null, true);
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
      for (ChosenFolder target : targetsOf(module, MavenBuild.read(module))) {
        folders.addAll(
            folderOf(module) == null ? target.choices(command()) : List.of(target.folder()));
      }
    }
    return folders;
  }

  private List<ChosenFolder> targetsOf(MavenProject module, BuildModule read) throws IOException {
    String chosen = folderOf(module);
    return chosen != null
        ? read.targets(module.getBasedir().toPath().resolve(chosen).normalize())
        : read.targets().stream()
            .filter(target -> !target.declaration().extending() || !command().changesKeys())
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
