package dev.phrasebook.internal.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Sprintf;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the body of one of a catalogue's files. */
final class CatalogDecoder {
  private final byte[] bytes;
  private int position;
  private long version;

  CatalogDecoder(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads the header's version, on which the layout of the settings depends. */
  long version() {
    version = fixed(1);
    return version;
  }

  LocaleSettings settings() {
    Tag defaultLocale = Tag.of(string());
    List<Tag> locales = tags();
    List<Tag> available = tags();
    Map<Tag, List<Tag>> fallbacks = new LinkedHashMap<>();
    for (int left = size(); left > 0; left--) {
      fallbacks.put(Tag.of(string()), tags());
    }
    List<Tag> defaultFallbacks = tags();
    Map<Tag, String> names = new LinkedHashMap<>();
    for (int left = size(); left > 0; left--) {
      names.put(Tag.of(string()), string());
    }
    return new LocaleSettings(
        defaultLocale, locales, available, fallbacks, defaultFallbacks, names, tags(), flags());
  }

  private Set<Flag> flags() {
    Set<Flag> flags = new HashSet<>();
    if (version > CatalogFormat.VERSION_WITHOUT_FLAGS) {
      for (String name : strings()) {
        flags.add(Flag.valueOf(name));
      }
    }
    return flags;
  }

  /**
   * Most signatures differ in nothing but their key, so those with the same bytes are kept once.
   */
  Signatures signatures() {
    String[] keys = new String[size()];
    Signature[] shared = new Signature[keys.length];
    Map<String, Signature> known = new HashMap<>();
    for (int id = 0; id < keys.length; id++) {
      keys[id] = string();
      int start = position;
      Signature signature = signature(keys[id]);
      Signature earlier =
          known.putIfAbsent(new String(bytes, start, position - start, ISO_8859_1), signature);
      shared[id] = earlier == null ? signature : earlier;
    }
    return new Signatures(keys, shared);
  }

  private Signature signature(String key) {
    List<String> words = List.of(string().split(" ", -1));
    String shape = words.get(0);
    List<Parameter> parameters = new ArrayList<>();
    Map<String, ValueFormat> fixedParts = new LinkedHashMap<>();
    Set<Exposure> exposures = EnumSet.noneOf(Exposure.class);
    for (int more = size(); more > 0; more--) {
      Parameter parameter = parameter();
      if (parameter.type().equals(CatalogFormat.NO_ARGUMENT)) {
        fixedParts.put(parameter.name(), requireNonNull(parameter.format()));
      } else if (parameter.type().equals(CatalogFormat.EXPOSURE)) {
        exposures.add(Exposure.valueOf(parameter.name()));
      } else {
        parameters.add(parameter);
      }
    }
    return new Signature(
        key,
        Signature.Shape.valueOf(shape.replace(CatalogFormat.ORDINAL, "")),
        List.copyOf(parameters),
        strings(),
        shape.endsWith(CatalogFormat.ORDINAL),
        words.size() == 1 ? List.of() : words.subList(1, words.size()),
        fixedParts.isEmpty() ? Map.of() : fixedParts,
        exposures.isEmpty() ? Set.of() : exposures);
  }

  private Parameter parameter() {
    String name = name();
    String type = name();
    // A generic type may have spaces too. No format has one, or ends in such a bracket.
    int space = type.endsWith(">") || type.endsWith("]") ? -1 : type.lastIndexOf(' ');
    return space < 0
        ? new Parameter(name, type)
        : new Parameter(
            name, type.substring(0, space).intern(), ValueFormat.of(type.substring(space + 1)));
  }

  private @Nullable ValueFormat valueFormat() {
    String spelling = string();
    return spelling.isEmpty() ? null : ValueFormat.of(spelling).withCurrencyAt(number() - 1);
  }

  Bundle bundle(Tag tag) {
    @Nullable Message[] typed = new Message[size()];
    for (int id = 0; id < typed.length; id++) {
      typed[id] = message();
    }
    Map<String, Message> extras = new LinkedHashMap<>();
    for (int left = size(); left > 0; left--) {
      extras.put(string(), requireNonNull(message()));
    }
    return new Bundle(tag, typed, extras);
  }

  private @Nullable Message message() {
    int kind = number();
    return switch (kind) {
      case CatalogFormat.ABSENT -> null;
      case CatalogFormat.PLAIN -> new Template(string(), List.of(), null);
      case CatalogFormat.TEMPLATE -> template(false);
      case CatalogFormat.FORMATTED_TEMPLATE -> template(true);
      case CatalogFormat.PLURAL -> plural(false);
      case CatalogFormat.DECLARED_PLURAL -> plural(true);
      case CatalogFormat.SELECT -> select(false);
      case CatalogFormat.ENUM_SELECT -> select(true);
      case CatalogFormat.ITEMS -> items();
      case CatalogFormat.LINK -> new Link(string());
      default -> throw new IllegalArgumentException("unknown kind of message " + kind);
    };
  }

  private Template template(boolean formatted) {
    String head = string();
    List<Placeholder> placeholders = new ArrayList<>();
    for (int left = size(); left > 0; left--) {
      String name = name();
      String format = string();
      placeholders.add(
          new Placeholder(
              name,
              format.isEmpty() ? null : new Sprintf(format),
              number() - 1,
              string(),
              formatted ? valueFormat() : null));
    }
    String source = string();
    return new Template(head, placeholders, source.isEmpty() ? null : source);
  }

  private Plural plural(boolean declared) {
    Map<PluralForm, Template> forms = new HashMap<>();
    for (int left = size(); left > 0; left--) {
      forms.put(requireNonNull(PluralForm.ofKey(string())), (Template) requireNonNull(message()));
    }
    return new Plural(
        forms, number() - 1, declared ? valueFormat() : null, declared && number() == 1);
  }

  private Select select(boolean byApplicationEnum) {
    String selector = name();
    List<String> declared = strings();
    Map<String, Message> cases = new LinkedHashMap<>();
    for (int left = size(); left > 0; left--) {
      cases.put(name(), requireNonNull(message()));
    }
    return new Select(selector, declared, cases, byApplicationEnum);
  }

  private Items items() {
    List<Template> items = new ArrayList<>();
    Set<Integer> meantEmpty = new HashSet<>();
    for (int left = size(); left > 0; left--) {
      Template item = (Template) requireNonNull(message());
      if (CatalogFormat.MEANT_EMPTY.equals(item.unusualSource())) {
        meantEmpty.add(items.size());
        item = new Template("", List.of(), null);
      }
      items.add(item);
    }
    return new Items(items, meantEmpty);
  }

  /** Skips a section, and returns a decoder that stands at its start. */
  CatalogDecoder section() {
    int length = size();
    CatalogDecoder section = copy();
    position += length;
    return section;
  }

  /** Returns a decoder that reads on from here, and leaves this one where it is. */
  CatalogDecoder copy() {
    CatalogDecoder copy = new CatalogDecoder(bytes);
    copy.position = position;
    return copy;
  }

  private List<Tag> tags() {
    List<Tag> tags = new ArrayList<>();
    for (String name : strings()) {
      tags.add(Tag.of(name));
    }
    return List.copyOf(tags);
  }

  private List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (int left = size(); left > 0; left--) {
      strings.add(string());
    }
    return List.copyOf(strings);
  }

  /** Names recur in every locale, and callers' maps hold them as literals. */
  private String name() {
    return string().intern();
  }

  private String string() {
    int length = size();
    position += length;
    return length == 0 ? "" : new String(bytes, position - length, length, UTF_8);
  }

  /** A number of things that each take at least a byte. */
  private int size() {
    int size = number();
    if (size < 0 || size > bytes.length - position) {
      throw new IndexOutOfBoundsException("the file ends early");
    }
    return size;
  }

  /** Seven bits a byte, lowest first; the top bit says that more follow. */
  private int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a number of fixed length, highest byte first. */
  long fixed(int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = value << 8 | (bytes[position++] & 0xff);
    }
    return value;
  }
}
