package dev.phrasebook.processor.write;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Extension;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the files that the runtime reads. */
public final class CatalogWriter {
  private final CheckedCatalog catalog;
  private final byte[] signatures;
  private final long fingerprint;
  private final int version;

  /** Prepares to write a catalogue. */
  public CatalogWriter(CheckedCatalog catalog) {
    this.catalog = catalog;
    signatures = new CatalogEncoder().signatures(catalog.signatures().all()).bytes();
    fingerprint = ByteBuffer.wrap(sha256().digest(signatures)).getLong();
    boolean needsNewest =
        catalog.signatures().all().stream()
            .flatMap(signature -> signature.parameters().stream())
            .anyMatch(each -> each.has(ValueFormat.Kind.METHOD) || each.type().contains(" "));
    version = needsNewest ? CatalogFormat.VERSION : CatalogFormat.VERSION_WITHOUT_FLAGS;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  /** The hash of the signatures that ties the files to their generated class. */
  public long fingerprint() {
    return fingerprint;
  }

  /** Returns the settings, the signatures, and a file for each locale, by their names. */
  public Map<String, byte[]> files(String className, Function<Tag, EncodedMessages> messages) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(
        CatalogFormat.settingsFile(className),
        new CatalogEncoder().settings(fingerprint, catalog.settings()).bytes());
    files.put(CatalogFormat.signaturesFile(className), file().append(signatures).bytes());
    for (Tag locale : catalog.settings().locales()) {
      files.put(
          CatalogFormat.bundleFile(className, locale),
          file().bundle(catalog.signatures(), messages.apply(locale)).bytes());
    }
    return files;
  }

  /** Returns bytes that differ whenever a signature or its messages do. */
  public static byte[] encode(Signature signature, List<Message> messages) {
    CatalogEncoder encoder = new CatalogEncoder().signatures(List.of(signature));
    messages.forEach(encoder::message);
    return encoder.bytes();
  }

  /** Returns the one file that holds what some folders add to a library. */
  public static byte[] extension(Extension extension) {
    Library library = extension.library();
    CatalogEncoder file =
        new CatalogEncoder().settings(library.fingerprint(), extension.settings());
    Signatures unnumbered = new Signatures(List.of()); // Another version numbers its keys anew.
    for (Tag locale : extension.settings().locales()) {
      Map<String, Definition> typed = new LinkedHashMap<>();
      Map<String, Definition> extras = new LinkedHashMap<>();
      extension
          .messages()
          .getOrDefault(locale, Map.of())
          .forEach(
              (key, each) -> (library.signatures().idOf(key) < 0 ? extras : typed).put(key, each));
      file.section(
          new CatalogEncoder()
              .bundle(unnumbered, EncodedMessages.of(typed))
              .bundle(unnumbered, EncodedMessages.of(extras)));
    }
    return file.bytes();
  }

  private CatalogEncoder file() {
    return new CatalogEncoder().header(version, fingerprint);
  }
}
