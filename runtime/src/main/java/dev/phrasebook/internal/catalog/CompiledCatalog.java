package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files of one generated class. Each is read when it is first needed, and then kept. */
public final class CompiledCatalog {
  private static final int HEADER_LENGTH = 13;

  private final String className;
  private final long fingerprint;
  private final Function<String, @Nullable InputStream> files;
  private final Map<Tag, Bundle> bundles = new ConcurrentHashMap<>();
  private volatile @Nullable Signatures signatures;

  /**
   * Makes a catalogue, and reads nothing yet.
   *
   * @param files opens a file by its name, or gives null if there is none
   */
  public CompiledCatalog(
      String className, long fingerprint, Function<String, @Nullable InputStream> files) {
    this.className = className;
    this.fingerprint = fingerprint;
    this.files = files;
  }

  /** Reads the locale settings. */
  public LocaleSettings readSettings() {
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
        known = readBundle(tag);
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
    if (bytes.length < HEADER_LENGTH || decoder.fixed(4) != CatalogFormat.MAGIC) {
      throw unusable(file, "is damaged", null);
    }
    long version = decoder.fixed(1);
    if (version < 1 || version > CatalogFormat.VERSION) {
      throw new IllegalStateException(
          file
              + " has format version "
              + version
              + ", but this runtime reads the versions 1 to "
              + CatalogFormat.VERSION
              + ". Use a phrasebook-runtime at least as new as the phrasebook-processor.");
    }
    if (decoder.fixed(8) != fingerprint) {
      throw unusable(
          file, "was built for other method signatures than the class " + className, null);
    }
    return decoder;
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
