package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toCollection;

import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.convert.Drafts.LocaleText;
import dev.phrasebook.cli.convert.Piece.Argument;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.cli.convert.Piece.Literal;
import dev.phrasebook.cli.convert.Piece.Reference;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Resolves what one key's texts show of other messages. A message without arguments becomes a part.
 * Any other is copied in, since a part cannot share its argument with the text around it.
 */
final class References {
  /** Stops cycles, and nested copies that would grow without bounds. */
  private static final int MOST_STEPS = 200;

  private final Tag defaultLocale;
  private final Map<String, List<LocaleText>> byKey;
  private final List<LocaleText> texts;
  private final Map<String, String> placeholders = new HashMap<>();
  private final Set<String> names;
  private int steps;

  References(Tag defaultLocale, Map<String, List<LocaleText>> byKey, List<LocaleText> texts) {
    this.defaultLocale = defaultLocale;
    this.byKey = byKey;
    this.texts = texts;
    names =
        texts.stream()
            .flatMap(text -> Piece.names(text.pieces()).stream())
            .collect(toCollection(HashSet::new));
    names.add("count");
  }

  /** The link for a key that is nothing but one other message, in all locales. */
  static Optional<Value> link(List<LocaleText> texts) {
    List<Piece> pieces = texts.get(0).pieces();
    if (pieces.size() == 1
        && pieces.get(0) instanceof Reference to
        && to.arguments().isEmpty()
        && !to.key().matches("(?s).*[\"\\\\#].*")
        && texts.stream().allMatch(text -> text.pieces().equals(pieces))) {
      return Optional.of(
          new Value.Plain(to.key().matches("[\\w.]+") ? ":" + to.key() : ":\"" + to.key() + "\""));
    }
    return Optional.empty();
  }

  List<LocaleText> resolve() {
    List<LocaleText> resolved = new ArrayList<>();
    for (LocaleText text : texts) {
      TextOrigin at = text.at();
      steps = 0;
      resolved.add(new LocaleText(at, NoCounterpart.within(at, () -> resolve(text.pieces(), at))));
    }
    return resolved;
  }

  private List<Piece> resolve(List<Piece> pieces, TextOrigin at) {
    List<Piece> resolved = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Reference reference) {
        resolved.addAll(follow(reference, at));
      } else if (piece instanceof Choice choice) {
        resolved.add(choice.map(branch -> resolve(branch, at)));
      } else if (piece instanceof Piece.Items list) {
        resolved.add(new Piece.Items(list.items().stream().map(i -> resolve(i, at)).toList()));
      } else {
        resolved.add(piece);
      }
    }
    return resolved;
  }

  private List<Piece> follow(Reference reference, TextOrigin at) {
    String key = reference.key();
    if (++steps > MOST_STEPS) {
      throw new NoCounterpart("it shows " + key + " in a circle, or too many other messages.");
    }
    List<LocaleText> target = byKey.getOrDefault(key, List.of());
    Optional<LocaleText> original = in(defaultLocale, target);
    LocaleText shown =
        in(at.locale(), target)
            .or(() -> in(Tag.of(at.locale().language()), target))
            .or(() -> original)
            .orElseThrow(() -> new NoCounterpart("it shows " + key + ", which has no text."));
    boolean plain =
        target.stream().flatMap(text -> text.pieces().stream()).allMatch(Literal.class::isInstance);
    if (plain && original.isPresent() && key.matches("[^\\s,()]+") && !isMarkupIn(key, at)) {
      return List.of(
          new Argument(
              placeholders.computeIfAbsent(key, this::freeName), PartSplitter.format(key)));
    }
    return bind(resolve(shown.pieces(), at), reference.arguments(), at.locale());
  }

  /** A part is escaped in markup, and refused if it is markup in a plain message. */
  private static boolean isMarkupIn(String key, TextOrigin at) {
    return Keys.isHtml(key) || Keys.isHtml(at.key());
  }

  private static Optional<LocaleText> in(Tag locale, List<LocaleText> texts) {
    return texts.stream().filter(text -> text.at().locale().equals(locale)).findFirst();
  }

  private String freeName(String key) {
    String name = Keys.last(key).replaceAll("[^\\p{L}\\p{Nd}]", "_").replaceFirst("^\\d", "_$0");
    while (!names.add(name)) {
      name += "_text";
    }
    return name;
  }

  /** Puts other arguments, or constants, in the place of those with these names. */
  static List<Piece> bind(List<Piece> pieces, Map<String, Piece> values, Tag locale) {
    List<Piece> bound = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Argument old && !PartSplitter.isPart(old.format())) {
        Piece value = values.getOrDefault(old.name(), old);
        bound.add(
            value instanceof Argument given
                ? new Argument(
                    given.name(),
                    given.format().isEmpty() ? old.format() : given.format(),
                    old.sprintf())
                : value);
      } else if (piece instanceof Choice old) {
        Choice choice = old.map(branch -> bind(branch, values, locale));
        Piece value = values.get(old.name());
        if (value instanceof Literal constant) {
          bound.addAll(Branching.branchFor(choice, constant.text(), locale));
        } else {
          String name = value instanceof Argument given ? given.name() : old.name();
          bound.add(new Choice(old.kind(), name, choice.branches()));
        }
      } else {
        bound.add(piece);
      }
    }
    return bound;
  }
}
