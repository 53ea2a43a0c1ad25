package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.rule.Check;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads what {@link OutcomeWriter} wrote. */
final class OutcomeReader {
  private final DataInput in;

  private interface Part<T> {
    T read() throws IOException;
  }

  OutcomeReader(DataInput in) {
    this.in = in;
  }

  Outcome outcome() throws IOException {
    return new Outcome(
        map(this::string),
        list(() -> new Outcome.Diagnostic(Check.Level.valueOf(string()), string())),
        string(),
        map(this::bytes),
        index(),
        new TemplateNeeds(map(this::exposures), map(() -> new HashSet<>(strings()))));
  }

  private Set<Exposure> exposures() throws IOException {
    return Set.copyOf(list(() -> Exposure.valueOf(string())));
  }

  private KeyIndex index() throws IOException {
    return new KeyIndex(
        Tag.of(string()),
        in.readBoolean(),
        map(() -> new KeyIndex.Parameters(strings(), strings(), strings(), exposures())),
        map(this::strings),
        map(() -> new HashSet<>(strings())),
        new HashSet<>(strings()),
        map(in::readInt),
        scope());
  }

  private KeyIndex.Scope scope() throws IOException {
    return new KeyIndex.Scope(map(this::string), map(this::scope));
  }

  private <T> Map<String, T> map(Part<T> value) throws IOException {
    Map<String, T> map = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      map.put(string(), value.read());
    }
    return map;
  }

  private List<String> strings() throws IOException {
    return list(this::string);
  }

  private <T> List<T> list(Part<T> item) throws IOException {
    List<T> list = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      list.add(item.read());
    }
    return list;
  }

  private byte[] bytes() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  private String string() throws IOException {
    String piece = in.readUTF();
    if (piece.length() < OutcomeWriter.PIECE) {
      return piece;
    }
    StringBuilder text = new StringBuilder(piece);
    while (piece.length() == OutcomeWriter.PIECE) {
      piece = in.readUTF();
      text.append(piece);
    }
    return text.toString();
  }
}
