package dev.phrasebook.processor.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.catalog.CatalogFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes files through the compiler.
 *
 * @param module what stands before the name of an output's package: the module and a slash where
 *     javac compiles several modules at once, and otherwise nothing
 */
public record Resources(Filer filer, String module) {
  /** The name of a file that is only asked for, to learn where it would be. */
  public static final String PROBE = "phrasebook";

  /** For reading, and for a compilation of one module. */
  public Resources(Filer filer) {
    this(filer, "");
  }

  /** For the module of an element. */
  public static Resources of(ProcessingEnvironment environment, Element element) {
    ModuleElement module = environment.getElementUtils().getModuleOf(element);
    Filer filer = environment.getFiler();
    return module == null || module.isUnnamed() || !needsModule(filer)
        ? new Resources(filer)
        : new Resources(filer, module.getQualifiedName() + "/");
  }

  private static boolean needsModule(Filer filer) {
    try {
      filer.getResource(StandardLocation.CLASS_OUTPUT, "", PROBE);
      return false;
    } catch (IOException | RuntimeException refusal) {
      return refusal instanceof FilerException;
    }
  }

  /** Hands the compiler a new class. */
  public void writeSource(Element origin, String className, String source) throws IOException {
    try (Writer out = filer.createSourceFile(module + className, origin).openWriter()) {
      out.write(source);
    }
  }

  /** Returns null if there is no such file. */
  public @Nullable InputStream open(StandardLocation location, String packageName, String file) {
    try {
      return filer.getResource(location, packageName, file).openInputStream();
    } catch (IOException | RuntimeException absent) { // Compilers throw different exceptions.
      return null;
    }
  }

  /** Writes a file beside the classes. */
  public void write(Element origin, String packageName, String file, byte[] bytes)
      throws IOException {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, module + packageName, file, origin)
            .openOutputStream()) {
      out.write(bytes);
    }
  }

  /** Tells GraalVM to put the files that match a pattern in a native image. */
  public void includeInNativeImage(Element origin, String name, String pattern) throws IOException {
    String config =
        """
        {"resources": {"includes": [{"pattern": "%s"}]}}
        """
            .formatted(pattern.replace("\\", "\\\\"));
    write(origin, "", CatalogFormat.nativeImageFile(name), config.getBytes(UTF_8));
  }
}
