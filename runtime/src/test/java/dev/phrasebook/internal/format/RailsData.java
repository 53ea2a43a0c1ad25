package dev.phrasebook.internal.format;

import dev.phrasebook.internal.catalog.Bundle;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** An English catalogue with just the values that a test puts in, blanks included. */
final class RailsData {
  private final Map<Tag, Map<String, Message>> values = new HashMap<>();

  RailsData text(String locale, String key, String text) {
    return put(locale, key, Template.parse(text));
  }

  RailsData items(String locale, String key, String... items) {
    return put(locale, key, new Items(Stream.of(items).map(Template::parse).toList()));
  }

  private RailsData put(String locale, String key, Message message) {
    values.computeIfAbsent(Tag.of(locale), unused -> new HashMap<>()).put(key, message);
    return this;
  }

  LocaleData in(String locale) {
    Map<Tag, Bundle> bundles = new HashMap<>();
    values.forEach((tag, extras) -> bundles.put(tag, new Bundle(tag, new Message[0], extras)));
    Snapshot empty = new Snapshot(new CompiledCatalog("Empty", 0, RailsData::emptyFile));
    return new LocaleData(empty.with(bundles), Tag.of(locale));
  }

  ValueFormatter formatter(String locale, String format) {
    return in(locale).formatter(ValueFormat.of(format));
  }

  /** In version 1 of the format, where zeros are empty lists. */
  private static InputStream emptyFile(String name) {
    ByteBuffer file = ByteBuffer.allocate(32).putInt(CatalogFormat.MAGIC).put((byte) 1).putLong(0);
    if (name.equals(CatalogFormat.settingsFile("Empty"))) {
      file.put(new byte[] {2, 'e', 'n', 1, 2, 'e', 'n'});
    }
    return new ByteArrayInputStream(file.array());
  }
}
