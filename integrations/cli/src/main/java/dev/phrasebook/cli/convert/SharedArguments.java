package dev.phrasebook.cli.convert;

import static dev.phrasebook.internal.message.Plural.COUNT;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.cli.convert.Piece.Argument;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of one key in all its locales, and the declarations that they need. */
final class SharedArguments {
  private static final String NUMBER = "[0-9]+";
  private static final int LAST_POSITION = 99;

  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> cases = new LinkedHashSet<>();
  private final Map<String, String> formats = new LinkedHashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private @Nullable List<String> namesOfDefault;
  private @Nullable Choice plural;
  private @Nullable Choice select;

  /** Takes what a file says about an argument outside the text. Type and format may be empty. */
  void declare(String name, String type, String format) {
    names.add(name);
    if (!type.isEmpty()) {
      types.putIfAbsent(name, type);
    }
    if (!format.isEmpty()) {
      formats.putIfAbsent(name, format);
    }
  }

  /** Takes one locale's message, the default locale's first. */
  void add(List<Piece> pieces, Consumer<String> note) throws NoCounterpart {
    List<String> used =
        Stream.concat(
                Piece.all(Choice.class, pieces).map(Choice::name),
                Piece.all(Argument.class, pieces).map(Argument::name))
            .distinct()
            .toList();
    if (used.stream().anyMatch(name -> position(name) > LAST_POSITION)) {
      throw new NoCounterpart("an argument's number is above " + LAST_POSITION + ".");
    }
    Choice counting = only(pieces, Choice::isCounted, plural);
    Choice selecting = only(pieces, choice -> !choice.isCounted(), select);
    if (selecting != null && counting != null && selecting.name().equals(counting.name())) {
      throw new NoCounterpart(selecting.name() + " cannot pick both a case and a form.");
    }
    plural = counting;
    select = selecting;
    names.addAll(used);
    if (namesOfDefault == null) {
      namesOfDefault = used;
    }
    cases.addAll(Branching.branches(pieces, choice -> !choice.isCounted()));
    Piece.all(Argument.class, pieces).forEach(argument -> addFormat(argument, note));
    if (used.contains(COUNT) && !placeholder(COUNT).equals(COUNT)) {
      note.accept("calls its argument count " + placeholder(COUNT) + ", since it picks no form.");
    }
  }

  /** A message has one count and one selector at most. */
  private static @Nullable Choice only(
      List<Piece> pieces, Predicate<Choice> kind, @Nullable Choice known) throws NoCounterpart {
    Choice first = known;
    for (Choice choice : Piece.all(Choice.class, pieces).filter(kind).toList()) {
      if (first == null) {
        first = choice;
      } else if (!first.name().equals(choice.name())) {
        throw new NoCounterpart(
            "the key has a %s by both %s and %s. Split it into two messages."
                .formatted(choice.isCounted() ? "plural" : "select", first.name(), choice.name()));
      } else if (first.kind() != choice.kind()) {
        throw new NoCounterpart("the key is both a plural and an ordinal.");
      }
    }
    return first;
  }

  private void addFormat(Argument argument, Consumer<String> note) {
    if (!argument.format().isEmpty()) {
      String earlier = formats.putIfAbsent(argument.name(), argument.format());
      if (earlier != null && !earlier.equals(argument.format())) {
        note.accept(
            "shows %s as %s instead of %s, since an argument has one format in all texts."
                .formatted(argument.name(), earlier, argument.format()));
      }
    }
  }

  String placeholder(String name) {
    if (plural != null && plural.name().equals(name)) {
      return COUNT;
    }
    if (name.equals(COUNT) && (plural != null || (select != null && select.name().equals(COUNT)))) {
      return "count_";
    }
    return name.matches(NUMBER) ? "arg" + name : name;
  }

  String selector() {
    return select == null ? "" : placeholder(select.name());
  }

  Set<String> cases() {
    return cases;
  }

  PluralRule ruleIn(Tag locale) {
    return isOrdinal() ? PluralRule.ordinal(locale) : PluralRule.of(locale);
  }

  /** Makes a plural of a message that is none, if it is one in another locale. */
  List<Piece> counted(List<Piece> pieces) {
    return plural == null || Piece.all(Choice.class, pieces).anyMatch(Choice::isCounted)
        ? pieces
        : List.of(new Choice(plural.kind(), plural.name(), Map.of(Piece.OTHER, pieces)));
  }

  private boolean isOrdinal() {
    return plural != null && plural.kind() == Choice.Kind.ORDINAL;
  }

  List<String> declarations() {
    int last = names.stream().mapToInt(SharedArguments::position).max().orElse(-1);
    // An array has a place even for an argument that no text shows.
    List<String> all =
        Stream.concat(IntStream.rangeClosed(0, last).mapToObj(String::valueOf), names.stream())
            .distinct()
            .toList();
    List<String> leading = List.of(selector(), COUNT);
    List<String> rest = all.stream().filter(name -> !leading.contains(placeholder(name))).toList();
    List<String> lines = new ArrayList<>();
    boolean inferred = last < 0 && namesOfDefault != null && namesOfDefault.containsAll(rest);
    if (rest.stream().anyMatch(types::containsKey) || (!rest.isEmpty() && !inferred)) {
      lines.add(rest.stream().map(this::typed).collect(joining(", ", "@args ", "")));
    }
    List<String> positions = all.stream().map(this::placeholder).toList();
    Stream<String> parameters =
        Stream.concat(
            leading.stream().filter(positions::contains), rest.stream().map(this::placeholder));
    if (last >= 0 && !positions.equals(parameters.toList())) {
      lines.add("@positions " + String.join(", ", positions));
    }
    if (!formats.isEmpty()) {
      lines.add(
          formats.entrySet().stream()
              .map(each -> placeholder(each.getKey()) + ": " + each.getValue())
              .collect(joining(", ", "@format ", "")));
    }
    if (isOrdinal()) {
      lines.add("@ordinal");
    }
    return lines;
  }

  private String typed(String name) {
    return placeholder(name) + (types.containsKey(name) ? ": " + types.get(name) : "");
  }

  /** An argument's number, or -1 if it has a name. */
  private static int position(String name) {
    if (!name.matches(NUMBER)) {
      return -1;
    }
    return name.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(name);
  }
}
