package dev.phrasebook.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one of a catalogue's files, in the layout that {@code docs/catalogue-format.md} gives. */
final class CatalogEncoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  byte[] bytes() {
    return out.toByteArray();
  }

  CatalogEncoder header(long fingerprint) {
    out.writeBytes(
        ByteBuffer.allocate(13)
            .putInt(CatalogFormat.MAGIC)
            .put((byte) CatalogFormat.VERSION)
            .putLong(fingerprint)
            .array());
    return this;
  }

  CatalogEncoder settings(LocaleSettings settings) {
    string(settings.defaultLocale().toString());
    strings(settings.locales());
    strings(settings.available());
    map(settings.fallbacks(), this::strings);
    strings(settings.defaultFallbacks());
    map(settings.names(), this::string);
    strings(settings.rightToLeft());
    return this;
  }

  CatalogEncoder signatures(Signatures signatures) {
    list(
        signatures.all(),
        signature -> {
          string(signature.key());
          string(
              signature.shape().name()
                  + (signature.ordinal() ? CatalogFormat.ORDINAL : "")
                  + signature.declaredPositions().stream()
                      .map(name -> " " + name)
                      .collect(joining()));
          list(
              signature.parameters(),
              parameter -> {
                string(parameter.name());
                string(
                    parameter.type()
                        + (parameter.format() == null ? "" : " " + parameter.format()));
              });
          strings(signature.cases());
        });
    return this;
  }

  CatalogEncoder bundle(Signatures signatures, Map<String, Definition> messages) {
    list(
        signatures.all(),
        signature -> {
          Definition definition = messages.get(signature.key());
          if (definition == null) {
            number(CatalogFormat.ABSENT);
          } else {
            message(definition.message());
          }
        });
    Map<String, Message> extras = new LinkedHashMap<>();
    messages.forEach(
        (key, definition) -> {
          if (signatures.idOf(key) < 0) {
            extras.put(key, definition.message());
          }
        });
    map(extras, this::message);
    return this;
  }

  private void message(Message message) {
    if (message instanceof Template template) {
      template(template);
    } else if (message instanceof Plural plural) {
      plural(plural);
    } else if (message instanceof Select select) {
      number(CatalogFormat.SELECT);
      string(select.selector());
      strings(select.declared());
      map(select.cases(), this::message);
    } else if (message instanceof Items items) {
      number(CatalogFormat.ITEMS);
      list(items.items(), this::template);
    } else {
      number(CatalogFormat.LINK);
      string(((Link) message).target());
    }
  }

  private void plural(Plural plural) {
    boolean declared = plural.isOrdinal() || plural.countFormat() != null;
    number(declared ? CatalogFormat.DECLARED_PLURAL : CatalogFormat.PLURAL);
    map(plural.texts(), this::template);
    number(plural.countIndex() + 1);
    if (declared) {
      valueFormat(plural.countFormat());
      number(plural.isOrdinal() ? 1 : 0);
    }
  }

  private void valueFormat(@Nullable ValueFormat format) {
    string(Objects.toString(format, ""));
    if (format != null) {
      number(format.currencyIndex() + 1);
    }
  }

  private void template(Template template) {
    boolean plain = template.placeholders().isEmpty() && template.unusualSource() == null;
    boolean formatted =
        !plain && template.placeholders().stream().anyMatch(each -> each.declared() != null);
    number(
        plain
            ? CatalogFormat.PLAIN
            : formatted ? CatalogFormat.FORMATTED_TEMPLATE : CatalogFormat.TEMPLATE);
    string(template.head());
    if (!plain) {
      list(
          template.placeholders(),
          placeholder -> {
            string(placeholder.name());
            string(Objects.toString(placeholder.format(), ""));
            number(placeholder.index() + 1);
            string(placeholder.after());
            if (formatted) {
              valueFormat(placeholder.declared());
            }
          });
      string(requireNonNullElse(template.unusualSource(), ""));
    }
  }

  private <V> void map(Map<?, V> map, Consumer<V> value) {
    list(
        map.entrySet(),
        entry -> {
          string(entry.getKey().toString());
          value.accept(entry.getValue());
        });
  }

  private void strings(List<?> items) {
    list(items, item -> string(item.toString()));
  }

  private <T> void list(Collection<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
  }

  private void string(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    number(bytes.length);
    out.writeBytes(bytes);
  }

  private void number(int value) {
    int rest = value;
    for (; rest > 0x7f; rest >>>= 7) {
      out.write((rest & 0x7f) | 0x80);
    }
    out.write(rest);
  }
}
