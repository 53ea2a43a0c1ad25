package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.internal.message.Exposure;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Set;

/** Writes an outcome. Only the same build of the processor reads it, so the layout may change. */
final class OutcomeWriter {
  /** So many characters always fit in one {@code writeUTF}, which unlike UTF-8 loses none. */
  static final int PIECE = 20_000;

  private final DataOutput out;

  private interface Part<T> {
    void write(T value) throws IOException;
  }

  OutcomeWriter(DataOutput out) {
    this.out = out;
  }

  void outcome(Outcome outcome) throws IOException {
    map(outcome.types(), this::string);
    all(
        outcome.diagnostics(),
        diagnostic -> {
          string(diagnostic.level().name());
          string(diagnostic.text());
        });
    string(outcome.source());
    map(
        outcome.files(),
        bytes -> {
          out.writeInt(bytes.length);
          out.write(bytes);
        });
    index(outcome.index());
    map(outcome.needs().exposures(), this::exposures);
    map(outcome.needs().unsupplied(), this::strings);
  }

  private void exposures(Set<Exposure> exposures) throws IOException {
    all(exposures, exposure -> string(exposure.name()));
  }

  private void index(KeyIndex index) throws IOException {
    string(index.defaultLocale().toString());
    out.writeBoolean(index.complete());
    map(
        index.parameters(),
        parameters -> {
          strings(parameters.names());
          strings(parameters.positions());
          strings(parameters.strays());
          exposures(parameters.exposures());
        });
    map(index.forms(), this::strings);
    map(index.links(), this::strings);
    strings(index.paths());
    map(index.listSizes(), out::writeInt);
    scope(index.methods());
  }

  private void scope(KeyIndex.Scope scope) throws IOException {
    map(scope.keys(), this::string);
    map(scope.scopes(), this::scope);
  }

  private <T> void map(Map<String, T> map, Part<T> value) throws IOException {
    all(
        map.entrySet(),
        entry -> {
          string(entry.getKey());
          value.write(entry.getValue());
        });
  }

  private void strings(Collection<String> strings) throws IOException {
    all(strings, this::string);
  }

  private <T> void all(Collection<T> items, Part<T> item) throws IOException {
    out.writeInt(items.size());
    for (T each : items) {
      item.write(each);
    }
  }

  /** A piece that is not full is the last. */
  private void string(String text) throws IOException {
    for (int start = 0; start <= text.length(); start += PIECE) {
      out.writeUTF(text.substring(start, Math.min(text.length(), start + PIECE)));
    }
  }
}
