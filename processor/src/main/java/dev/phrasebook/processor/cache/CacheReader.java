package dev.phrasebook.processor.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.LocaleKeys;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.write.EncodedMessages;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what {@link CacheWriter} wrote. */
final class CacheReader {
  private final ByteBuffer in;
  private final List<String> strings = new ArrayList<>();

  CacheReader(ByteBuffer in) {
    this.in = in;
  }

  BuildOutput output() {
    return new BuildOutput(
        map(this::string),
        list(this::diagnostic),
        string(),
        map(this::bytes),
        index(),
        new TemplateNeeds(map(this::exposures), map(() -> new HashSet<>(strings()))));
  }

  ReusableOutput parts() {
    return new ReusableOutput(
        map(this::string),
        string(),
        new KeyRequirements(map(in::getLong)),
        map(Tag::of, this::translation));
  }

  List<KeyUse> uses(List<Source> templates) {
    return list(
        () ->
            new KeyUse(
                string(),
                KeyUse.Kind.valueOf(string()),
                arguments(),
                flag(),
                new Place(templates.get(in.getInt()), in.getInt()),
                flag(),
                flag() ? Exposure.valueOf(string()) : null,
                flag()));
  }

  private CallArguments arguments() {
    int count = in.getInt();
    return switch (count) {
      case CacheWriter.NAMED -> new CallArguments.Named(strings());
      case CacheWriter.UNKNOWN -> CallArguments.UNKNOWN;
      default -> new CallArguments.Positional(count);
    };
  }

  private ReusableOutput.Translation translation() {
    Map<Path, ReusableOutput.File> files =
        map(
            Path::of,
            () -> new ReusableOutput.File(in.getLong(), string(), list(this::diagnostic)));
    boolean needsAllKeys = flag();
    LocaleKeys keys =
        new LocaleKeys(strings(), strings(), map(this::string), map(in::getInt), flag());
    EncodedMessages messages =
        new EncodedMessages(keys.keys(), bytes(), new int[keys.keys().size()]);
    ByteBuffer.wrap(bytes()).asIntBuffer().get(messages.ends());
    return new ReusableOutput.Translation(files, needsAllKeys, keys, messages, map(in::getInt));
  }

  private BuildOutput.Diagnostic diagnostic() {
    return new BuildOutput.Diagnostic(Check.Level.valueOf(string()), string());
  }

  private Set<Exposure> exposures() {
    return Set.copyOf(list(() -> Exposure.valueOf(string())));
  }

  private KeyIndex index() {
    return new KeyIndex(
        Tag.of(string()),
        flag(),
        map(this::parameters),
        map(this::strings),
        map(() -> new HashSet<>(strings())),
        new HashSet<>(strings()),
        map(in::getInt),
        scope());
  }

  private KeyIndex.Parameters parameters() {
    return new KeyIndex.Parameters(
        strings(),
        strings(),
        strings(),
        exposures(),
        strings(),
        map(() -> KeyIndex.Display.valueOf(string())));
  }

  private KeyIndex.Scope scope() {
    return new KeyIndex.Scope(map(this::string), map(this::scope), map(this::string));
  }

  private <T> Map<String, T> map(Supplier<T> value) {
    return map(Function.identity(), value);
  }

  private <K, T> Map<K, T> map(Function<String, K> key, Supplier<T> value) {
    Map<K, T> map = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      map.put(key.apply(string()), value.get());
    }
    return map;
  }

  private List<String> strings() {
    return list(this::string);
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> list = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      list.add(item.get());
    }
    return list;
  }

  private byte[] bytes() {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  private boolean flag() {
    return in.getInt() != 0;
  }

  private String string() {
    int number = in.getInt();
    if (number >= 0) {
      return strings.get(number);
    }
    String text =
        number == CacheWriter.BYTES
            ? new String(bytes(), UTF_8)
            : ByteBuffer.wrap(bytes()).asCharBuffer().toString();
    strings.add(text);
    return text;
  }
}
