package dev.phrasebook.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.catalog.CatalogFormat;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of a catalogue's files, in the layout that {@code docs/reference/catalogue-format.md}
 * gives.
 */
final class CatalogEncoder {
  private static final int MAX_NUMBER_BYTES = 5;

  // A ByteArrayOutputStream would take a lock for every byte.
  private byte[] buffer = new byte[1024];
  private int size;

  byte[] bytes() {
    return Arrays.copyOf(buffer, size);
  }

  int size() {
    return size;
  }

  /** Adds bytes that are already encoded. */
  CatalogEncoder append(byte[] bytes) {
    append(bytes, 0, bytes.length);
    return this;
  }

  private void append(byte[] bytes, int start, int length) {
    reserve(length);
    System.arraycopy(bytes, start, buffer, size, length);
    size += length;
  }

  /** Adds what another encoder has, after its length, so that a reader can skip it. */
  CatalogEncoder section(CatalogEncoder content) {
    number(content.size);
    return append(content.bytes());
  }

  /** Starts a file. */
  CatalogEncoder header(int version, long fingerprint) {
    return append(
        ByteBuffer.allocate(13)
            .putInt(CatalogFormat.MAGIC)
            .put((byte) version)
            .putLong(fingerprint)
            .array());
  }

  /** Starts a file with its header and settings. */
  CatalogEncoder settings(long fingerprint, LocaleSettings settings) {
    boolean hasFlags = !settings.flags().isEmpty();
    header(hasFlags ? CatalogFormat.VERSION : CatalogFormat.VERSION_WITHOUT_FLAGS, fingerprint);
    string(settings.defaultLocale().toString());
    strings(settings.locales());
    strings(settings.available());
    map(settings.fallbacks(), this::strings);
    strings(settings.defaultFallbacks());
    map(settings.names(), this::string);
    strings(settings.rightToLeft());
    if (hasFlags) {
      strings(settings.flags().stream().sorted().toList());
    }
    return this;
  }

  CatalogEncoder signatures(List<Signature> signatures) {
    list(
        signatures,
        signature -> {
          string(signature.key());
          string(shape(signature));
          List<Parameter> parameters = new ArrayList<>(signature.parameters());
          signature
              .fixedParts()
              .forEach(
                  (name, part) ->
                      parameters.add(new Parameter(name, CatalogFormat.NO_ARGUMENT, part)));
          signature.exposures().stream()
              .sorted()
              .forEach(each -> parameters.add(new Parameter(each.name(), CatalogFormat.EXPOSURE)));
          list(
              parameters,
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

  private static String shape(Signature signature) {
    StringBuilder shape = new StringBuilder(signature.shape().name());
    if (signature.ordinal()) {
      shape.append(CatalogFormat.ORDINAL);
    }
    signature.declaredPositions().forEach(name -> shape.append(' ').append(name));
    return shape.toString();
  }

  CatalogEncoder bundle(Signatures signatures, EncodedMessages messages) {
    int[] byId = new int[signatures.size()];
    Arrays.fill(byId, -1);
    Map<String, Integer> extras = new LinkedHashMap<>();
    for (int i = 0; i < messages.keys().size(); i++) {
      if (messages.length(i) > 0) {
        int id = signatures.idOf(messages.keys().get(i));
        if (id < 0) {
          extras.put(messages.keys().get(i), i);
        } else {
          byId[id] = i;
        }
      }
    }
    reserve(messages.bytes().length + byId.length);
    number(byId.length);
    for (int i : byId) {
      if (i < 0) {
        number(CatalogFormat.ABSENT);
      } else {
        append(messages.bytes(), messages.start(i), messages.length(i));
      }
    }
    map(extras, i -> append(messages.bytes(), messages.start(i), messages.length(i)));
    return this;
  }

  void message(Message message) {
    if (message instanceof Template template) {
      template(template);
    } else if (message instanceof Plural plural) {
      plural(plural);
    } else if (message instanceof Select select) {
      number(select.isByApplicationEnum() ? CatalogFormat.ENUM_SELECT : CatalogFormat.SELECT);
      string(select.selector());
      strings(select.declared());
      map(select.cases(), this::message);
    } else if (message instanceof Items items) {
      number(CatalogFormat.ITEMS);
      List<Template> stored = new ArrayList<>(items.items());
      items
          .meantEmpty()
          .forEach(i -> stored.set(i, new Template("", List.of(), CatalogFormat.MEANT_EMPTY)));
      list(stored, this::template);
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
    append(bytes);
  }

  private void number(int value) {
    reserve(MAX_NUMBER_BYTES);
    int rest = value;
    for (; rest > 0x7f; rest >>>= 7) {
      buffer[size++] = (byte) (rest | 0x80);
    }
    buffer[size++] = (byte) rest;
  }

  private void reserve(int more) {
    if (more > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, Math.max(buffer.length * 2, size + more));
    }
  }
}
