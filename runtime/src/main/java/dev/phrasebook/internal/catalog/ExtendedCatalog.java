package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.log.Log;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A library's catalogue, with the texts that other modules have for it in front of its own. */
final class ExtendedCatalog {
  /** One module's file. A locale's section is decoded when that locale is first needed. */
  private record Extension(
      URL file, long fingerprint, LocaleSettings settings, Map<Tag, CatalogDecoder> sections) {}

  private final CompiledCatalog compiled;
  private final Snapshot library;

  /** Later ones win, so the class path is reversed. */
  private final List<Extension> extensions = new ArrayList<>();

  ExtendedCatalog(CompiledCatalog compiled, List<URL> files) throws IOException {
    this.compiled = compiled;
    library = new Snapshot(compiled);
    for (URL file : files) {
      extensions.add(0, read(file));
    }
  }

  private static Extension read(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    connection.setUseCaches(false); // A cached jar would stay open after its application stops.
    try (InputStream in = connection.getInputStream()) {
      CatalogDecoder decoder = new CatalogDecoder(in.readAllBytes());
      if (decoder.fixed(4) != CatalogFormat.MAGIC) {
        throw damaged(file, null);
      }
      CompiledCatalog.requireKnownVersion(file.toString(), decoder.version());
      Extension extension =
          new Extension(file, decoder.fixed(8), decoder.settings(), new HashMap<>());
      for (Tag locale : extension.settings.locales()) {
        extension.sections.put(locale, decoder.section());
      }
      return extension;
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  LocaleSettings settings() {
    LocaleSettings settings = library.settings();
    for (Extension extension : extensions) {
      settings = settings.extendedBy(extension.settings);
    }
    return settings;
  }

  Signatures signatures() {
    return library.signatures();
  }

  Bundle bundle(Tag tag) {
    Map<String, Message> messages = new HashMap<>();
    for (Extension extension : extensions) {
      CatalogDecoder section = extension.sections.get(tag);
      if (section != null) {
        messages.putAll(messages(extension, tag, section.copy()));
      }
    }
    return library.bundleWith(tag, messages);
  }

  private Map<String, Message> messages(Extension extension, Tag tag, CatalogDecoder section) {
    Map<String, Message> typed;
    Map<String, Message> messages;
    try {
      typed = section.bundle(tag).extras();
      messages = new HashMap<>(section.bundle(tag).extras());
    } catch (RuntimeException e) {
      throw damaged(extension.file, e);
    }
    messages.putAll(typed);
    if (extension.fingerprint == compiled.fingerprint()) {
      return messages;
    }
    OverrideValidator validator = new OverrideValidator(library);
    Map<String, Message> fitting = new HashMap<>();
    messages.forEach(
        (key, message) -> {
          OverrideValidator.Verdict verdict =
              typed.containsKey(key) && signatures().idOf(key) < 0
                  ? OverrideValidator.refusal(
                      tag, key, Check.EXTRA_KEY, "is no longer a key of the library.")
                  : message instanceof Link link
                      ? validate(tag, key, link)
                      : validator.validate(tag.toString(), key, Forms.of(message));
          if (verdict.message() != null) {
            fitting.put(key, verdict.message());
          } else {
            Log.warning(
                "A text that was built for another version of its library is skipped: "
                    + String.join(" ", verdict.faults())
                    + " Rebuild the module of "
                    + extension.file);
          }
        });
    return fitting;
  }

  private OverrideValidator.Verdict validate(Tag tag, String key, Link link) {
    int id = signatures().idOf(key);
    int target = signatures().idOf(link.target());
    ResolvedMessage end = target < 0 ? null : library.table(tag, FallbackDepth.ALL).get(target);
    return end != null && (id < 0 || signatures().get(id).canShow(end.message()))
        ? new OverrideValidator.Verdict(tag, key, link, List.of())
        : OverrideValidator.refusal(
            tag,
            key,
            Check.BAD_LINK,
            "links to " + link.target() + ", which is gone or does not fit.");
  }

  private static IllegalStateException damaged(URL file, @Nullable Exception cause) {
    return new IllegalStateException(
        file + " is damaged. Rebuild its module, and ship the file unfiltered.", cause);
  }
}
