package dev.phrasebook.maven;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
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

  /** Maven calls this. */
  public RefreshMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    Optional<EclipseWorkspace> eclipse = EclipseWorkspace.ofCaller();
    for (File folder : List.of(classes, testClasses)) {
      try {
        List<String> sources =
            folder.equals(classes)
                ? project.getCompileSourceRoots()
                : project.getTestCompileSourceRoots();
        ClassOutput output = new ClassOutput(folder.toPath(), sources);
        output.deleteConfirmations();
        // Eclipse does not miss a deleted class file: it compiles the sources that have changed.
        ClassOutput.Invalidation invalidation =
            eclipse.isPresent()
                ? () -> eclipse.get().touch(SourceAnnotations.candidates(sources), getLog())
                : output::deleteAnnotatedClasses;
        if (output.invalidateIfStale(invalidation)) {
          getLog()
              .info(
                  "Locale files, templates or bundles have changed, so "
                      + folder.getName()
                      + " will be compiled again");
        }
      } catch (IOException e) {
        throw new MojoExecutionException(
            "Cannot tell whether the messages in "
                + folder
                + " are current: "
                + e
                + ". Run mvn clean.",
            e);
      }
    }
  }
}
