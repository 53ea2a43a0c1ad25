package dev.phrasebook.cli.convert;

import static dev.phrasebook.cli.convert.Piece.OTHER;
import static java.util.stream.Collectors.toCollection;

import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Moves the choices of a message to its outside: first the cases, then forms of whole texts. */
final class Branching {
  private static final Pattern AMBIGUOUS = Pattern.compile("%(?=[%<]|\\s*+\\{)");
  private static final String ZERO = "zero";
  private static final String ONE = "one";

  private final PluralRule rule;
  private final UnaryOperator<String> placeholders;
  private final Consumer<String> note;

  /** Takes one locale's message, given the placeholder for each argument. */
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

  /** What a choice shows for a constant. */
  static List<Piece> branchFor(Choice choice, String value, Tag locale) {
    String name =
        choice.isCounted() && value.matches("\\d{1,9}")
            ? choice.rule(locale).category(Long.parseLong(value)).key()
            : value;
    return branch(choice, "=" + value, name)
        .orElseThrow(() -> new NoCounterpart("it has no text for " + value + "."));
  }

  /** Returns a select with these cases, or else a plural or a text. */
  Value value(List<Piece> pieces, Set<String> cases) {
    if (cases.isEmpty()) {
      return forms(pieces);
    }
    Value.Group select = new Value.Group();
    for (String name : cases) {
      choose(pieces, choice -> !choice.isCounted(), name)
          .ifPresent(chosen -> select.put(name, forms(chosen)));
    }
    return select;
  }

  private Value forms(List<Piece> pieces) {
    Set<String> written = branches(pieces, Choice::isCounted);
    if (written.isEmpty()) {
      return template(pieces);
    }
    for (String form : written) {
      if (!form.matches("=[01]|zero|one|two|few|many|other")) {
        throw new NoCounterpart(
            "the form " + form + " has no counterpart. Only =0, =1 and CLDR's categories do.");
      }
    }
    Value.Group forms = new Value.Group();
    addZero(pieces, written, forms);
    if (written.contains("=1")) {
      String form = !written.contains(ONE) && isOnlyFor(PluralForm.ONE, 1) ? ONE : "1";
      text(pieces, "=1", rule.category(1).key()).ifPresent(text -> forms.put(form, text));
    }
    Stream.of(ONE, "two", "few", "many", OTHER)
        .filter(written::contains)
        .forEach(form -> text(pieces, form).ifPresent(text -> forms.put(form, text)));
    if (forms.members().keySet().equals(Set.of(OTHER))) {
      // Alone, other could be taken for a key in a namespace.
      Value other = Objects.requireNonNull(forms.members().remove(OTHER));
      rule.categories().forEach(form -> forms.put(form.key(), other));
    }
    return forms;
  }

  /** In the tree, {@code zero} is only a category. In a file it is also the first choice for 0. */
  private void addZero(List<Piece> pieces, Set<String> written, Value.Group forms) {
    Optional<Value> forZero = text(pieces, "=0", rule.category(0).key());
    boolean isCategory = rule.categories().contains(PluralForm.ZERO);
    if (isCategory && !isOnlyFor(PluralForm.ZERO, 0)) {
      boolean alike = text(pieces, ZERO).equals(forZero);
      if (!alike && !text(pieces, ZERO).equals(text(pieces, OTHER))) {
        throw new NoCounterpart("=0 beside the category zero has no counterpart in this language.");
      }
      if (written.contains(ZERO) || written.contains("=0")) {
        forZero.ifPresent(text -> forms.put(alike && written.contains(ZERO) ? ZERO : "0", text));
      }
    } else if (written.contains("=0") || (isCategory && written.contains(ZERO))) {
      forZero.ifPresent(text -> forms.put(ZERO, text));
    } else if (written.contains(ZERO)) {
      note.accept(
          "loses its form zero, which ICU never shows in this language. If it is meant for 0, write =0 and convert again.");
    }
  }

  private boolean isOnlyFor(PluralForm form, long count) {
    return LongStream.rangeClosed(0, 200).allMatch(n -> (rule.category(n) == form) == (n == count));
  }

  /** The first of these branches that a choice has, or else its other. */
  private static Optional<List<Piece>> branch(Choice choice, String... names) {
    return Stream.concat(Stream.of(names), Stream.of(OTHER))
        .map(choice.branches()::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Puts a branch in the place of each choice of a kind. Gives nothing if one has none. */
  private static Optional<List<Piece>> choose(
      List<Piece> pieces, Predicate<Choice> kind, String... names) {
    List<Piece> chosen = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!(piece instanceof Choice choice)) {
        chosen.add(piece);
      } else if (kind.test(choice)) {
        Optional<List<Piece>> branch = branch(choice, names).flatMap(b -> choose(b, kind, names));
        if (branch.isEmpty()) {
          return branch;
        }
        chosen.addAll(branch.get());
      } else {
        chosen.add(choice.map(branch -> choose(branch, kind, names).orElse(List.of())));
      }
    }
    return Optional.of(chosen);
  }

  private Optional<Value> text(List<Piece> pieces, String... forms) {
    return choose(pieces, Choice::isCounted, forms).map(this::template);
  }

  /** Literals are escaped together, since two of them could make a placeholder. */
  private Value template(List<Piece> pieces) {
    StringBuilder template = new StringBuilder();
    StringBuilder literals = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Argument argument) {
        String name = placeholders.apply(argument.name());
        String sprintf = argument.sprintf();
        template.append(escaped(literals.append('%')));
        template.append(sprintf.isEmpty() ? "{" + name + "}" : "<" + name + ">" + sprintf);
        literals.setLength(0);
      } else if (piece instanceof Piece.Literal literal) {
        literals.append(literal.text());
      } else {
        throw new NoCounterpart("a list cannot stand inside a text, a form or a case.");
      }
    }
    return new Value.StringScalar(template + escaped(literals));
  }

  private static String escaped(CharSequence text) {
    return AMBIGUOUS.matcher(text).replaceAll("%%");
  }
}
