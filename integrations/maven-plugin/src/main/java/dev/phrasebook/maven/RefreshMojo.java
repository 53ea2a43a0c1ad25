package dev.phrasebook.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Makes the next compilation run if a locale file, a template or a bundle was edited, added or
 * deleted. The compiler plugin looks at Java sources alone, and would keep a stale Messages class.
 */
@Mojo(name = "refresh", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class RefreshMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  private File classes;

  @Parameter(defaultValue = "${project.build.testOutputDirectory}", readonly = true)
  private File testClasses;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  /** Maven calls this. */
  public RefreshMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    List<String> sources = project.getCompileSourceRoots();
    List<String> testSources = project.getTestCompileSourceRoots();
    ClassOutput main = new ClassOutput(classes.toPath(), sources);
    ClassOutput tests = new ClassOutput(testClasses.toPath(), testSources);
    try {
      main.deleteConfirmations();
      tests.deleteConfirmations();
      main.deleteLocaleFilesOfNamedModule();
      Optional<EclipseWorkspace> eclipse = EclipseWorkspace.ofCaller();
      if (eclipse.isPresent()) {
        // Eclipse does not miss a deleted class file: it compiles the sources that have changed.
        refresh(main, () -> eclipse.get().touch(main.annotated(), getLog()));
        refresh(tests, () -> eclipse.get().touch(tests.annotated(), getLog()));
      } else {
        List<Path> upstream = upstreamNotes();
        Path build = Path.of(project.getBuild().getDirectory());
        Path generated = build.resolve("generated-sources/annotations");
        Path generatedForTests = build.resolve("generated-test-sources/test-annotations");
        boolean again =
            refresh(main, main::deleteClasses)
                || (main.needsWholeCompilation(upstream, generated) && main.deleteClasses());
        if (!refresh(tests, tests::deleteClasses)
            && (again || tests.needsWholeCompilation(upstream, generatedForTests))) {
          tests.deleteClasses();
        }
      }
    } catch (IOException e) {
      throw new MojoExecutionException(
          "Cannot tell whether the compiled messages are current: " + e + ". Run mvn clean.", e);
    }
  }

  private boolean refresh(ClassOutput output, ClassOutput.Invalidation invalidation)
      throws IOException {
    boolean stale = output.invalidateIfStale(invalidation);
    if (stale) {
      getLog()
          .info(
              "Locale files, templates or bundles have changed, so the sources will be compiled again");
    }
    return stale;
  }

  private List<Path> upstreamNotes() throws IOException {
    List<Path> notes = new ArrayList<>();
    for (MavenProject module :
        session.getProjectDependencyGraph().getUpstreamProjects(project, true)) {
      Path output = Path.of(module.getBuild().getOutputDirectory());
      notes.addAll(new ClassOutput(output, List.of()).notes());
    }
    return notes;
  }
}
