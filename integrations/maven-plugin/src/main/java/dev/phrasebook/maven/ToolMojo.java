package dev.phrasebook.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * A goal that runs the tool's command of the same name. The tool is fetched on first use and has a
 * process of its own, so builds that only refresh neither download nor load it.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ToolMojo extends AbstractMojo {
  /** Further arguments for the tool, such as {@code --locale de}. Quotes keep spaces. */
  @Parameter(property = "phrasebook.args")
  private @Nullable String args;

  /** The source language, in place of the one that the annotation or locale.yml names. */
  @Parameter(property = "phrasebook.defaultLocale")
  @Nullable String defaultLocale;

  /** Skips the goal. */
  @Parameter(property = "phrasebook.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution;

  @Inject private RepositorySystem repositories;

  /** Does the goal's work, with the arguments that the user gave. */
  abstract void execute(List<String> arguments)
      throws IOException, MojoExecutionException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      execute(arguments());
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /** Whether the user typed the goal, as opposed to binding it to a phase. */
  final boolean isTyped() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  private List<String> arguments() throws MojoFailureException {
    List<String> arguments = new ArrayList<>();
    if (isTyped()) { // A whole build's properties may be meant for the application.
      arguments.addAll(ToolOptions.of(session.getUserProperties()));
    }
    if (args != null) {
      arguments.addAll(ToolOptions.split(args));
    }
    return arguments;
  }

  /** Runs the tool, and fails as it does. */
  final void runTool(List<String> arguments)
      throws IOException, MojoExecutionException, MojoFailureException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", tool().toString(), execution.getGoal()));
    command.addAll(arguments);
    getLog().debug("Running " + command);
    File directory =
        isTyped() ? new File(session.getExecutionRootDirectory()) : project.getBasedir();
    int status = relay(new ProcessBuilder(command).directory(directory).start());
    if (status != 0) {
      throw new MojoFailureException(
          "phrasebook "
              + execution.getGoal()
              + (status == 2
                  ? " was given wrong arguments; see above."
                  : " found problems; see above."));
    }
  }

  /** Copies, since a Maven daemon's own streams are not those of the user's terminal. */
  private static int relay(Process process) throws IOException, MojoExecutionException {
    FutureTask<Long> errors =
        new FutureTask<>(() -> process.getErrorStream().transferTo(System.err));
    new Thread(errors, "phrasebook-errors").start();
    try {
      process.getInputStream().transferTo(System.out);
      System.out.flush();
      errors.get();
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted while the tool ran.", e);
    } catch (ExecutionException e) {
      throw new MojoExecutionException("Cannot read what the tool printed.", e);
    } finally {
      process.destroy();
    }
  }

  private File tool() throws MojoExecutionException {
    DefaultArtifact jar =
        new DefaultArtifact(
            "dev.phrasebook", "phrasebook-cli", "all", "jar", execution.getVersion());
    ArtifactRequest request = new ArtifactRequest(jar, project.getRemotePluginRepositories(), null);
    try {
      return repositories
          .resolveArtifact(session.getRepositorySession(), request)
          .getArtifact()
          .getFile();
    } catch (ArtifactResolutionException e) {
      throw new MojoExecutionException("Cannot fetch the tool: " + e.getMessage(), e);
    }
  }
}
