package dev.phrasebook.cli.convert;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A part of a message in ICU's model, in which choices may stand anywhere and may nest. */
sealed interface Piece {
  String OTHER = "other";

  record Literal(String text) implements Piece {}

  /** An argument by its name or number, with a format as {@code @format} spells it, or none. */
  record Argument(String name, String format) implements Piece {}

  /** Branches by case, by category, or by {@code =0} and {@code =1}. One is {@code other}. */
  record Choice(Kind kind, String name, Map<String, List<Piece>> branches) implements Piece {
    enum Kind {
      SELECT,
      PLURAL,
      ORDINAL
    }

    boolean isCounted() {
      return kind != Kind.SELECT;
    }
  }

  /** The pieces of one type, at any depth. */
  static <T extends Piece> Stream<T> all(Class<T> type, List<Piece> pieces) {
    return pieces.stream().flatMap(Piece::withNested).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Piece> withNested(Piece piece) {
    return piece instanceof Choice choice
        ? Stream.concat(
            Stream.of(piece),
            choice.branches().values().stream().flatMap(branch -> all(Piece.class, branch)))
        : Stream.of(piece);
  }
}
