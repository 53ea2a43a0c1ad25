package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files of one generated class. Each is read when it is first needed, and then kept. */
public final class CompiledCatalog {
  private final String className;
  private final long fingerprint;
  private final Function<String, @Nullable InputStream> files;
  private final Map<Tag, Bundle> bundles = new ConcurrentHashMap<>();
  private final @Nullable ExtendedCatalog extended;
  private volatile @Nullable Signatures signatures;

  /**
   * Makes a catalogue, and reads nothing yet.
   *
   * @param files opens a file by its name, or gives null if there is none
   */
  public CompiledCatalog(
      String className, long fingerprint, Function<String, @Nullable InputStream> files) {
    this(className, fingerprint, files, null);
  }

  private CompiledCatalog(
      String className,
      long fingerprint,
      Function<String, @Nullable InputStream> files,
      @Nullable ExtendedCatalog extended) {
    this.extended = extended;
    this.className = className;
    this.fingerprint = fingerprint;
    this.files = files;
  }

  /**
   * Returns this catalogue with the texts that other modules have for it. Every release's generated
   * class opens its files through a nested class, which tells its package and its loader.
   */
  public CompiledCatalog withExtensions() {
    String library = Keys.join(files.getClass().getPackageName(), className);
    try {
      List<URL> found = ExtensionFiles.of(library, files.getClass(), fingerprint);
      return found.isEmpty()
          ? this
          : new CompiledCatalog(className, fingerprint, files, new ExtendedCatalog(this, found));
    } catch (IOException e) {
      throw new IllegalStateException(CatalogFormat.extensionFile(library) + " cannot be read.", e);
    }
  }

  long fingerprint() {
    return fingerprint;
  }

  /** Reads the locale settings. */
  public LocaleSettings readSettings() {
    if (extended != null) {
      return extended.settings();
    }
    String file = CatalogFormat.settingsFile(className);
    CatalogDecoder decoder = open(file);
    try {
      return decoder.settings();
    } catch (RuntimeException e) {
      throw unusable(file, "is damaged", e);
    }
  }

  /** The keys and their signatures, which typed calls do without. */
  public Signatures signatures() {
    if (extended != null) {
      return extended.signatures();
    }
    Signatures known = signatures;
    if (known == null) {
      String file = CatalogFormat.signaturesFile(className);
      CatalogDecoder decoder = open(file);
      try {
        known = decoder.signatures();
      } catch (RuntimeException e) {
        throw unusable(file, "is damaged", e);
      }
      signatures = known;
    }
    return known;
  }

  /** Returns the messages of one of the compiled locales. */
  public Bundle bundle(Tag tag) {
    Bundle known = bundles.get(tag);
    if (known != null) {
      return known;
    }
    synchronized (bundles) { // Threads that start together read a file once.
      known = bundles.get(tag);
      if (known == null) {
        known = extended != null ? extended.bundle(tag) : readBundle(tag);
        bundles.put(tag, known);
      }
      return known;
    }
  }

  private Bundle readBundle(Tag tag) {
    String file = CatalogFormat.bundleFile(className, tag);
    CatalogDecoder decoder = open(file);
    try {
      return decoder.bundle(tag);
    } catch (RuntimeException e) {
      throw unusable(file, "is damaged", e);
    }
  }

  private CatalogDecoder open(String file) {
    byte[] bytes;
    try (InputStream in = files.apply(file)) {
      if (in == null) {
        throw unusable(file, "is missing", null);
      }
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw unusable(file, "cannot be read", e);
    }
    CatalogDecoder decoder = new CatalogDecoder(bytes);
    if (bytes.length < CatalogFormat.HEADER_LENGTH || decoder.fixed(4) != CatalogFormat.MAGIC) {
      throw unusable(file, "is damaged", null);
    }
    requireKnownVersion(file, decoder.version());
    if (decoder.fixed(8) != fingerprint) {
      throw unusable(
          file, "was built for other method signatures than the class " + className, null);
    }
    return decoder;
  }

  static void requireKnownVersion(String file, long version) {
    if (version < 1 || version > CatalogFormat.VERSION) {
      throw new IllegalStateException(
          file
              + " has format version "
              + version
              + ", but this runtime reads the versions 1 to "
              + CatalogFormat.VERSION
              + ". Use a phrasebook-runtime at least as new as the phrasebook-processor.");
    }
  }

  private IllegalStateException unusable(String file, String why, @Nullable Exception cause) {
    return new IllegalStateException(
        file
            + " "
            + why
            + ". Rebuild the module, and ship the *"
            + CatalogFormat.EXTENSION
            + " files unfiltered beside "
            + className
            + ".class.",
        cause);
  }
}
