package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.catalog.Bundle;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A compiled catalogue that a folder extends.
 *
 * @param className the qualified name of its generated class
 * @param messages each locale's messages by key. Their entries have no place in any file.
 */
public record Library(
    String className,
    long fingerprint,
    LocaleSettings settings,
    Signatures signatures,
    Map<Tag, Map<String, Definition>> messages) {
  /** The fingerprint follows the magic number and the version. */
  private static final int FINGERPRINT_AT = 5;

  /**
   * Reads a class's catalogue from a jar or a folder of classes; nothing if that has none.
   *
   * @throws IOException if it is damaged or of a newer format
   */
  public static Optional<Library> find(String className, Path classes) throws IOException {
    URL[] urls = {classes.toUri().toURL()};
    String folder = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
    try (URLClassLoader files = new URLClassLoader(urls, null)) {
      return read(className, name -> files.getResourceAsStream(folder + name));
    }
  }

  /**
   * Reads a class's catalogue; nothing if it has none.
   *
   * @param files opens a file beside the class, or gives null
   * @throws IOException if it is damaged or of a newer format
   */
  public static Optional<Library> read(
      String className, Function<String, @Nullable InputStream> files) throws IOException {
    String simpleName = Keys.last(className);
    long fingerprint;
    try (InputStream in = files.apply(CatalogFormat.settingsFile(simpleName))) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] header = new byte[FINGERPRINT_AT + Long.BYTES];
      in.readNBytes(header, 0, header.length);
      fingerprint = ByteBuffer.wrap(header).getLong(FINGERPRINT_AT);
    }
    try {
      CompiledCatalog compiled = new CompiledCatalog(simpleName, fingerprint, files);
      LocaleSettings settings = compiled.readSettings();
      Signatures signatures = compiled.signatures();
      Origin origin = new Origin(new Source(Path.of(className), className, ""), 0, 0, 0, 0);
      Map<Tag, Map<String, Definition>> messages = new LinkedHashMap<>();
      for (Tag locale : settings.locales()) {
        messages.put(locale, definitions(compiled.bundle(locale), signatures, origin));
      }
      return Optional.of(new Library(className, fingerprint, settings, signatures, messages));
    } catch (IllegalStateException unusable) {
      throw new IOException(unusable.getMessage(), unusable);
    }
  }

  /** Returns one locale's messages by key; none for a locale without texts. */
  public Map<String, Definition> of(Tag locale) {
    return messages.getOrDefault(locale, Map.of());
  }

  private static Map<String, Definition> definitions(
      Bundle bundle, Signatures signatures, Origin origin) {
    Map<String, Definition> definitions = new LinkedHashMap<>();
    for (int id = 0; id < bundle.size(); id++) {
      Message message = bundle.get(id);
      if (message != null) {
        definitions.put(signatures.get(id).key(), new Definition(message, entry(message, origin)));
      }
    }
    bundle
        .extras()
        .forEach((key, extra) -> definitions.put(key, new Definition(extra, entry(extra, origin))));
    return definitions;
  }

  private static Entry entry(Message message, Origin origin) {
    if (message instanceof Template text) {
      return text(text, origin);
    }
    if (message instanceof Link link) {
      return new Entry.Reference(link.target(), origin);
    }
    if (message instanceof Items list) {
      return new Entry.Sequence(
          list.items().stream().map(item -> text(item, origin)).toList(), origin);
    }
    Map<String, ? extends Message> parts =
        message instanceof Select select ? select.cases() : message.texts();
    Map<String, Entry> children = new LinkedHashMap<>();
    parts.forEach((name, part) -> children.put(name, entry(part, origin)));
    return new Entry.Group(children, origin);
  }

  private static Entry.Text text(Template text, Origin origin) {
    return new Entry.Text(text.source(), origin, false);
  }
}
