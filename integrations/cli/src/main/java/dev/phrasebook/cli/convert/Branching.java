package dev.phrasebook.cli.convert;

import static dev.phrasebook.cli.convert.Piece.OTHER;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Moves the choices of a message to its outside: first the cases, then forms of whole texts. */
final class Branching {
  private static final String ZERO = "zero";
  private static final String ONE = "one";

  private final PluralRule rule;
  private final UnaryOperator<String> placeholders;
  private final Consumer<String> note;

  /** Starts on one locale's message, given the placeholder for each argument. */
  Branching(PluralRule rule, UnaryOperator<String> placeholders, Consumer<String> note) {
    this.rule = rule;
    this.placeholders = placeholders;
    this.note = note;
  }

  /** The names of the branches in choices of some kind. */
  static Set<String> branches(List<Piece> pieces, Predicate<Choice> kind) {
    return Piece.all(Choice.class, pieces)
        .filter(kind)
        .flatMap(choice -> choice.branches().keySet().stream())
        .collect(toCollection(LinkedHashSet::new));
  }

  /** Returns a select with these cases, or else a plural or a text. */
  Value value(List<Piece> pieces, Set<String> cases) throws NoCounterpart {
    if (cases.isEmpty()) {
      return forms(pieces);
    }
    Value.Group select = new Value.Group();
    for (String name : cases) {
      select.put(name, forms(choose(pieces, choice -> !choice.isCounted(), name)));
    }
    return select;
  }

  private Value forms(List<Piece> pieces) throws NoCounterpart {
    Set<String> written = branches(pieces, Choice::isCounted);
    if (written.isEmpty()) {
      return text(pieces);
    }
    Value.Group forms = new Value.Group();
    addZero(pieces, written, forms);
    if (written.contains("=1")) {
      boolean standsForOne = !written.contains(ONE) && isOnlyFor(PluralForm.ONE, 1);
      forms.put(standsForOne ? ONE : "1", text(pieces, "=1", rule.category(1).key()));
    }
    Stream.of(ONE, "two", "few", "many", OTHER)
        .filter(written::contains)
        .forEach(form -> forms.put(form, text(pieces, form)));
    if (forms.members().size() == 1) {
      // Alone, other could be taken for a key in a namespace.
      forms.members().clear();
      rule.categories().forEach(form -> forms.put(form.key(), text(pieces, OTHER)));
    }
    return forms;
  }

  /** ICU's {@code zero} is only a category. In a locale file it is also the first choice for 0. */
  private void addZero(List<Piece> pieces, Set<String> written, Value.Group forms)
      throws NoCounterpart {
    Value.Text forZero = text(pieces, "=0", rule.category(0).key());
    boolean isCategory = rule.categories().contains(PluralForm.ZERO);
    if (isCategory && !isOnlyFor(PluralForm.ZERO, 0)) {
      if (written.contains(ZERO) && !text(pieces, ZERO).equals(forZero)) {
        throw new NoCounterpart("=0 beside the category zero has no counterpart in this language.");
      }
      if (written.contains(ZERO) || written.contains("=0")) {
        forms.put(written.contains(ZERO) ? ZERO : "0", forZero);
      }
    } else if (written.contains("=0") || (isCategory && written.contains(ZERO))) {
      forms.put(ZERO, forZero);
    } else if (written.contains(ZERO)) {
      note.accept(
          "loses its form zero, which ICU never shows in this language. If it is meant for 0, write =0 and convert again.");
    }
  }

  private boolean isOnlyFor(PluralForm form, long count) {
    return LongStream.rangeClosed(0, 200).allMatch(n -> (rule.category(n) == form) == (n == count));
  }

  /** Puts in the place of each such choice the first of these branches that it has, or other. */
  private static List<Piece> choose(List<Piece> pieces, Predicate<Choice> kind, String... names) {
    List<Piece> chosen = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!(piece instanceof Choice choice)) {
        chosen.add(piece);
      } else if (kind.test(choice)) {
        String name =
            Stream.of(names).filter(choice.branches()::containsKey).findFirst().orElse(OTHER);
        chosen.addAll(choose(requireNonNull(choice.branches().get(name)), kind, names));
      } else {
        Choice kept =
            new Choice(choice.kind(), choice.name(), new LinkedHashMap<>(choice.branches()));
        kept.branches().replaceAll((name, branch) -> choose(branch, kind, names));
        chosen.add(kept);
      }
    }
    return chosen;
  }

  private Value.Text text(List<Piece> pieces, String... forms) {
    TextBuilder text = new TextBuilder();
    for (Piece piece : choose(pieces, Choice::isCounted, forms)) {
      if (piece instanceof Piece.Argument argument) {
        text.placeholder(placeholders.apply(argument.name()), "");
      } else {
        text.literal(((Piece.Literal) piece).text());
      }
    }
    return text.build();
  }
}
