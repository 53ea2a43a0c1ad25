package dev.phrasebook.processor.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.LocaleKeys;
import dev.phrasebook.internal.message.Exposure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes a file of the cache. Only the same build of the processor reads it, so the layout may
 * change.
 */
final class CacheWriter {
  /** In place of a string's number: it is new, and follows in UTF-8. */
  static final int BYTES = -1;

  /** The same for a string with half of a surrogate pair, which UTF-8 would lose. */
  static final int CHARS = -2;

  /** In place of a number of arguments: their names follow. */
  static final int NAMED = -1;

  /** The same for arguments of which nothing is known. */
  static final int UNKNOWN = -2;

  private final OutputStream out;

  // A BufferedOutputStream would take a lock for every byte of a number.
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

  /** Each string is written once, and later by its number, since locales have the same keys. */
  private final Map<String, Integer> numbers = new HashMap<>();

  CacheWriter(OutputStream out) {
    this.out = out;
  }

  void output(BuildOutput output) {
    map(output.types(), this::string);
    all(output.diagnostics(), this::diagnostic);
    string(output.source());
    map(output.files(), this::bytes);
    index(output.index());
    map(output.needs().exposures(), this::exposures);
    map(output.needs().unsupplied(), this::strings);
  }

  void parts(ReusableOutput parts) {
    map(parts.types(), this::string);
    string(parts.source());
    map(parts.requirements().hashes(), this::hash);
    map(parts.translations(), this::translation);
  }

  void uses(List<Source> templates, List<KeyUse> uses) {
    Map<Path, Integer> positions = new HashMap<>();
    templates.forEach(template -> positions.put(template.path(), positions.size()));
    all(
        uses,
        use -> {
          Place place = requireNonNull(use.place());
          string(use.key());
          string(use.kind().name());
          arguments(use.arguments());
          flag(use.unescaped());
          number(requireNonNull(positions.get(place.source().path())));
          number(place.offset());
          flag(use.demanded());
          flag(use.exposure() != null);
          if (use.exposure() != null) {
            string(use.exposure().name());
          }
          flag(use.forScript());
        });
  }

  private void arguments(CallArguments arguments) {
    if (arguments instanceof CallArguments.Named named) {
      number(NAMED);
      strings(named.names());
    } else {
      number(arguments instanceof CallArguments.Positional given ? given.count() : UNKNOWN);
    }
  }

  private void translation(ReusableOutput.Translation translation) {
    map(
        translation.files(),
        file -> {
          hash(file.hash());
          string(file.bundleLocale());
          all(file.diagnostics(), this::diagnostic);
        });
    flag(translation.needsAllKeys());
    LocaleKeys keys = translation.keys();
    strings(keys.keys());
    strings(keys.otherPaths());
    map(keys.links(), this::string);
    map(keys.listSizes(), this::number);
    flag(keys.hasLinks());
    bytes(translation.messages().bytes());
    ByteBuffer ends = ByteBuffer.allocate(Integer.BYTES * keys.keys().size());
    ends.asIntBuffer().put(translation.messages().ends());
    bytes(ends.array());
    map(translation.checksums(), this::number);
  }

  private void diagnostic(BuildOutput.Diagnostic diagnostic) {
    string(diagnostic.level().name());
    string(diagnostic.text());
  }

  private void exposures(Set<Exposure> exposures) {
    all(exposures, exposure -> string(exposure.name()));
  }

  private void index(KeyIndex index) {
    string(index.defaultLocale().toString());
    flag(index.complete());
    map(
        index.parameters(),
        parameters -> {
          strings(parameters.names());
          strings(parameters.positions());
          strings(parameters.strays());
          exposures(parameters.exposures());
          strings(parameters.unpinned());
          map(parameters.displays(), display -> string(display.name()));
        });
    map(index.forms(), this::strings);
    map(index.links(), this::strings);
    strings(index.paths());
    map(index.listSizes(), this::number);
    scope(index.methods());
  }

  private void scope(KeyIndex.Scope scope) {
    map(scope.keys(), this::string);
    map(scope.scopes(), this::scope);
    map(scope.twins(), this::string);
  }

  private <T> void map(Map<?, T> map, Consumer<T> value) {
    all(
        map.entrySet(),
        entry -> {
          string(entry.getKey().toString());
          value.accept(entry.getValue());
        });
  }

  private void strings(Collection<String> strings) {
    all(strings, this::string);
  }

  private <T> void all(Collection<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
  }

  private void string(String text) {
    Integer known = numbers.get(text);
    if (known != null) {
      number(known);
      return;
    }
    numbers.put(text, numbers.size());
    byte[] bytes = text.getBytes(UTF_8);
    if (new String(bytes, UTF_8).equals(text)) {
      number(BYTES);
      bytes(bytes);
    } else {
      number(CHARS);
      ByteBuffer chars = ByteBuffer.allocate(Character.BYTES * text.length());
      chars.asCharBuffer().put(text);
      bytes(chars.array());
    }
  }

  private void bytes(byte[] bytes) {
    number(bytes.length);
    for (int start = 0; start < bytes.length; start += buffer.capacity()) {
      int length = Math.min(buffer.capacity(), bytes.length - start);
      room(length).put(bytes, start, length);
    }
  }

  private void flag(boolean value) {
    number(value ? 1 : 0);
  }

  private void number(int value) {
    room(Integer.BYTES).putInt(value);
  }

  void hash(long value) {
    room(Long.BYTES).putLong(value);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  void flush() {
    try {
      out.write(buffer.array(), 0, buffer.position());
      buffer.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
