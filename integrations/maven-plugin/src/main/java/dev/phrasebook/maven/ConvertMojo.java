package dev.phrasebook.maven;

import dev.phrasebook.code.project.plugins.ToolCall;
import dev.phrasebook.code.project.plugins.ToolCommand;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes locale files from other formats, by default to src/main/resources/locales. */
@Mojo(name = "convert", aggregator = true, threadSafe = true)
public final class ConvertMojo extends ToolMojo {
  /** The file to convert, or a folder of them. */
  @Parameter(property = "phrasebook.file")
  private @Nullable String file;

  /** The locale folder to write, from the module's root. */
  @Parameter(property = "phrasebook.folder")
  private String folder = "src/main/resources/locales";

  /** Maven calls this. */
  public ConvertMojo() {}

  @Override
  void execute(List<String> arguments)
      throws IOException, MojoExecutionException, MojoFailureException {
    if (file != null) {
      arguments.add(0, file);
    }
    if (defaultLocale != null) {
      arguments.add(0, "--default-locale=" + defaultLocale);
    }
    if (!new ToolCall(ToolCommand.CONVERT, arguments).has("--output")) {
      arguments.add(0, "--output=" + project.getBasedir().toPath().resolve(folder));
    }
    runTool(arguments);
  }
}
