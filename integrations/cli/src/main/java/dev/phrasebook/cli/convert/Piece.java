package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tree that every source is read into. As in ICU, choices may stand anywhere and may nest. */
sealed interface Piece {
  String OTHER = "other";

  record Literal(String text) implements Piece {}

  /**
   * A placeholder.
   *
   * @param name its name, or its place in an array, counted from 0
   * @param format as {@code @format} spells it, or empty; all texts of a key share it
   * @param sprintf a format of this placeholder alone, such as {@code .2f}, or empty
   */
  record Argument(String name, String format, String sprintf) implements Piece {
    Argument(String name, String format) {
      this(name, format, "");
    }
  }

  /** Branches by case, or by CLDR's category and exact counts such as {@code =0}. */
  record Choice(Kind kind, String name, Map<String, List<Piece>> branches) implements Piece {
    enum Kind {
      SELECT,
      PLURAL,
      ORDINAL
    }

    boolean isCounted() {
      return kind != Kind.SELECT;
    }

    PluralRule rule(Tag locale) {
      return kind == Kind.ORDINAL ? PluralRule.ordinal(locale) : PluralRule.of(locale);
    }

    Choice map(UnaryOperator<List<Piece>> change) {
      Map<String, List<Piece>> changed = new LinkedHashMap<>();
      branches.forEach((branch, pieces) -> changed.put(branch, change.apply(pieces)));
      return new Choice(kind, name, changed);
    }
  }

  /** Another message, which gets these arguments in the place of those of the same names. */
  record Reference(String key, Map<String, Piece> arguments) implements Piece {}

  /** A list, which is a whole message. */
  record Items(List<List<Piece>> items) implements Piece {}

  /** Reads each match of a pattern as a piece, and what lies between as literals. */
  static List<Piece> scan(String text, Pattern tokens, Function<Matcher, Piece> reader) {
    List<Piece> pieces = new ArrayList<>();
    int end = 0;
    for (Matcher token = tokens.matcher(text); token.find(); end = token.end()) {
      pieces.add(new Literal(text.substring(end, token.start())));
      pieces.add(reader.apply(token));
    }
    pieces.add(new Literal(text.substring(end)));
    pieces.removeIf(new Literal("")::equals);
    return pieces;
  }

  /** The pieces of one type, at any depth. */
  static <T extends Piece> Stream<T> all(Class<T> type, List<Piece> pieces) {
    return pieces.stream().flatMap(Piece::withNested).filter(type::isInstance).map(type::cast);
  }

  /** The arguments that choose, and then those that are shown. */
  static List<String> names(List<Piece> pieces) {
    return Stream.concat(
            all(Choice.class, pieces).map(Choice::name),
            all(Argument.class, pieces).map(Argument::name))
        .distinct()
        .toList();
  }

  private static Stream<Piece> withNested(Piece piece) {
    Stream<List<Piece>> nested =
        piece instanceof Choice choice
            ? choice.branches().values().stream()
            : piece instanceof Items list ? list.items().stream() : Stream.empty();
    return Stream.concat(Stream.of(piece), nested.flatMap(each -> all(Piece.class, each)));
  }
}
