package dev.phrasebook.internal.catalog;

import static dev.phrasebook.internal.catalog.CatalogFormat.EXTENSION;
import static dev.phrasebook.internal.catalog.CatalogFormat.EXTENSIONS_FOLDER;

import dev.phrasebook.internal.log.Log;
import dev.phrasebook.internal.message.Keys;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Finds the files in which other modules have texts for a library. The class loader knows them by
 * one name. A merged jar keeps only one file of that name, and a relocated library asks for another
 * name, so jars that have such files are listed too.
 */
final class ExtensionFiles {
  private final String library;
  private final long fingerprint;
  private final List<URL> found = new ArrayList<>();

  private ExtensionFiles(String library, long fingerprint) {
    this.library = library;
    this.fingerprint = fingerprint;
  }

  /**
   * Returns the files, the most important first. The thread's loader is not asked, as a library
   * that applications share would show one's texts to all.
   *
   * @param member any class of the library
   */
  static List<URL> of(String library, Class<?> member, long fingerprint) throws IOException {
    ClassLoader loader = member.getClassLoader();
    if (loader == null) {
      return List.of();
    }
    ExtensionFiles files = new ExtensionFiles(library, fingerprint);
    Set<String> jars = new LinkedHashSet<>();
    for (URL file : Collections.list(loader.getResources(CatalogFormat.extensionFile(library)))) {
      files.found.add(file);
      if (file.getProtocol().equals("jar")) {
        jars.add(file.getPath().substring(0, file.getPath().lastIndexOf('!')));
      }
    }
    ProtectionDomain domain = member.getProtectionDomain(); // Android has none.
    CodeSource source = domain == null ? null : domain.getCodeSource();
    if (source != null && source.getLocation() != null) {
      jars.add(source.getLocation().toString());
    }
    for (String jar : jars) {
      files.list(jar, loader);
    }
    return files.found;
  }

  /** Skips all but a plain jar on the disk, since nested ones were not merged. */
  private void list(String location, ClassLoader loader) throws IOException {
    File file;
    try {
      file = new File(new URI(location));
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return;
    }
    if (!file.isFile() || !file.getName().endsWith(".jar")) {
      return;
    }
    try (ZipFile jar = new ZipFile(file)) {
      if (jar.getEntry(EXTENSIONS_FOLDER) == null) {
        return;
      }
      ZipEntry known = jar.getEntry(CatalogFormat.extensionFile(library));
      Set<Long> contents = new HashSet<>(known == null ? Set.of() : Set.of(known.getCrc()));
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith(EXTENSIONS_FOLDER)
            && name.endsWith(EXTENSION)
            && contents.add(entry.getCrc())
            && isForLibrary(jar, entry, loader)) {
          found.add(URI.create("jar:" + file.toURI() + "!/" + name).toURL());
        }
      }
    }
  }

  private boolean isForLibrary(ZipFile jar, ZipEntry entry, ClassLoader loader) throws IOException {
    String named = CatalogFormat.extendedBy(entry.getName());
    if (named.equals(library)) {
      return true;
    }
    if (!Keys.last(named).equals(Keys.last(library))
        || loader.getResource(named.replace('.', '/') + EXTENSION) != null) {
      return false;
    }
    try (InputStream in = jar.getInputStream(entry)) {
      CatalogDecoder header = new CatalogDecoder(in.readNBytes(CatalogFormat.HEADER_LENGTH));
      header.fixed(5); // The magic number and the version.
      if (header.fixed(8) == fingerprint) {
        return true;
      }
    }
    if (Keys.last(Keys.parent(named)).equals(Keys.last(Keys.parent(library)))) {
      Log.warning(
          "The texts in "
              + entry.getName()
              + " are skipped. Their library seems relocated to "
              + library
              + ", and they were built for another version of it. Rebuild their module with this"
              + " version, or do not relocate the library.");
    }
    return false;
  }
}
