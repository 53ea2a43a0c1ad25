package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.catalog.CatalogFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Reads and writes files other than sources, through the compiler. */
record Resources(Filer filer) {
  /** Returns null if there is no such file. */
  @Nullable InputStream open(StandardLocation location, String packageName, String file) {
    try {
      return filer.getResource(location, packageName, file).openInputStream();
    } catch (IOException | RuntimeException absent) { // Compilers throw different exceptions.
      return null;
    }
  }

  void write(Element origin, String packageName, String file, byte[] bytes) throws IOException {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, packageName, file, origin)
            .openOutputStream()) {
      out.write(bytes);
    }
  }

  /** Tells GraalVM to put the files that match a pattern in a native image. */
  void includeInNativeImage(Element origin, String name, String pattern) throws IOException {
    String config =
        """
        {"resources": {"includes": [{"pattern": "%s"}]}}
        """
            .formatted(pattern.replace("\\", "\\\\"));
    write(origin, "", CatalogFormat.nativeImageFile(name), config.getBytes(UTF_8));
  }
}
