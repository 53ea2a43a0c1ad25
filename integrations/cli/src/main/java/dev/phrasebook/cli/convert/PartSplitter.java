package dev.phrasebook.cli.convert;

import static dev.phrasebook.internal.message.Plural.COUNT;
import static java.util.stream.Collectors.toCollection;

import dev.phrasebook.cli.convert.Drafts.Declared;
import dev.phrasebook.cli.convert.Drafts.LocaleText;
import dev.phrasebook.cli.convert.Piece.Argument;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A message has one count and one selector. Where a text has more, each moves into a part, which is
 * a message with that argument alone.
 */
final class PartSplitter {
  private final Set<String> taken;

  /** Takes the keys of the whole catalogue. */
  PartSplitter(Set<String> keys) {
    taken =
        keys.stream()
            .flatMap(Keys::lineage)
            .map(PartSplitter::method)
            .collect(toCollection(HashSet::new));
  }

  static String format(String key) {
    return "message(" + key + ")";
  }

  /** Returns the texts of a message, and then those of each of its parts. */
  List<List<LocaleText>> split(List<LocaleText> texts, List<Declared> declared) {
    List<List<LocaleText>> messages = new ArrayList<>(List.of(texts));
    for (boolean counted : List.of(true, false)) {
      List<String> names =
          messages.get(0).stream()
              .flatMap(text -> Piece.all(Choice.class, text.pieces()))
              .filter(choice -> choice.isCounted() == counted)
              .map(Choice::name)
              .distinct()
              .toList();
      if (names.size() > 1) {
        names.stream()
            .filter(name -> !name.equals(COUNT))
            .forEach(name -> moveOut(name, declared, messages));
      }
    }
    return messages;
  }

  /** Moves an argument into a part, if each locale uses it in one way and apart from the others. */
  private void moveOut(String name, List<Declared> declared, List<List<LocaleText>> messages) {
    String key = freeKey(messages.get(0).get(0).at().key(), name);
    String format =
        declared.stream()
            .filter(each -> each.name().equals(name))
            .map(Declared::format)
            .findFirst()
            .orElse("");
    // In a part, a number would be a place in the part's own array.
    Argument inner = new Argument(SharedArguments.spelled(name), format);
    List<LocaleText> wholes = new ArrayList<>();
    List<LocaleText> part = new ArrayList<>();
    for (LocaleText text : messages.get(0)) {
      Set<List<Piece>> spans = new HashSet<>();
      wholes.add(
          new LocaleText(text.at(), cut(text.pieces(), new Argument(name, format(key)), spans)));
      if (spans.isEmpty() && part.isEmpty()) {
        spans.add(List.of(new Argument(name, ""))); // The first locale declares the part.
      }
      if (spans.size() > 1 || spans.stream().anyMatch(span -> Piece.names(span).size() > 1)) {
        return;
      }
      TextOrigin at = new TextOrigin(text.at().locale(), key, text.at().place(), List.of());
      spans.forEach(
          span ->
              part.add(
                  new LocaleText(at, References.bind(span, Map.of(name, inner), at.locale()))));
    }
    taken.add(method(key));
    messages.set(0, wholes);
    messages.add(part);
  }

  static boolean isPart(String format) {
    return format.startsWith("message(");
  }

  /** Replaces everything from an argument's first use to its last with one placeholder. */
  private static List<Piece> cut(List<Piece> pieces, Argument placeholder, Set<List<Piece>> spans) {
    int[] uses =
        IntStream.range(0, pieces.size())
            .filter(i -> isUseOf(placeholder.name(), pieces.get(i)))
            .toArray();
    List<Piece> rest = new ArrayList<>(pieces);
    if (uses.length > 0) {
      List<Piece> span = rest.subList(uses[0], uses[uses.length - 1] + 1);
      spans.add(List.copyOf(span));
      span.clear();
      span.add(placeholder);
    }
    rest.replaceAll(
        piece ->
            piece instanceof Choice choice
                ? choice.map(branch -> cut(branch, placeholder, spans))
                : piece);
    return rest;
  }

  private static boolean isUseOf(String name, Piece piece) {
    return (piece instanceof Choice choice && choice.name().equals(name))
        || (piece instanceof Argument argument && argument.name().equals(name));
  }

  private String freeKey(String whole, String name) {
    // @format cannot name a key with spaces, commas or parentheses.
    String stem = whole.replaceAll("[\\s,()]+", "_") + "_" + name;
    String ending = Keys.isHtml(whole) ? "_html" : "";
    String key = stem + ending;
    for (int n = 2; taken.contains(method(key)); n++) {
      key = stem + "_" + n + ending;
    }
    return key;
  }

  /** Keys that differ only in case and separators would share a method. */
  private static String method(String key) {
    return key.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
  }
}
