package dev.phrasebook.cli.convert;

import static dev.phrasebook.internal.message.Plural.COUNT;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.cli.convert.Drafts.Declared;
import dev.phrasebook.cli.convert.Drafts.LocaleText;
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
  private static final int UNRANKED = Integer.MAX_VALUE;
  private static final int LAST_POSITION = 99;

  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> cases = new LinkedHashSet<>();
  private final Map<String, String> formats = new LinkedHashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private final List<String> namesOfDefault;
  private final @Nullable Choice plural;
  private final @Nullable Choice select;

  /** Merges a key's texts, of which the default locale's comes first. */
  SharedArguments(List<LocaleText> texts, List<Declared> declared, Consumer<String> note) {
    plural = only(texts, Choice::isCounted);
    select = only(texts, choice -> !choice.isCounted());
    if (select != null && plural != null && select.name().equals(plural.name())) {
      throw new NoCounterpart(select.name() + " cannot pick both a case and a form.");
    }
    namesOfDefault = Piece.names(texts.get(0).pieces());
    declared.forEach(this::declare);
    texts.forEach(text -> add(text, sentence -> note.accept(text.at().says(sentence))));
  }

  private void declare(Declared argument) {
    names.add(argument.name());
    if (!argument.type().isEmpty()) {
      types.putIfAbsent(argument.name(), argument.type());
    }
    if (!argument.format().isEmpty()) {
      formats.putIfAbsent(argument.name(), argument.format());
    }
  }

  private void add(LocaleText text, Consumer<String> note) {
    List<String> used = Piece.names(text.pieces());
    if (used.stream().anyMatch(name -> position(name) > LAST_POSITION)) {
      throw new NoCounterpart("an argument's number is above " + LAST_POSITION + ".").in(text.at());
    }
    cases.addAll(Branching.branches(text.pieces(), choice -> !choice.isCounted()));
    Piece.all(Argument.class, text.pieces()).forEach(argument -> addFormat(argument, note));
    for (String name : used) {
      if (names.add(name) && !namesOfDefault.contains(name) && mayBeMisspelled(name)) {
        note.accept("adds the parameter " + name + ", which the original text does not show.");
      }
    }
    if (used.contains(COUNT) && !placeholder(COUNT).equals(COUNT)) {
      note.accept("calls its argument count " + placeholder(COUNT) + ", since it picks no form.");
    }
  }

  private boolean mayBeMisspelled(String name) {
    return position(name) < 0
        && !List.of(selector(), COUNT).contains(placeholder(name))
        && !PartSplitter.isPart(formats.getOrDefault(name, ""));
  }

  /** A message has one count and one selector at most. */
  private static @Nullable Choice only(List<LocaleText> texts, Predicate<Choice> kind) {
    Choice first = null;
    for (LocaleText text : texts) {
      for (Choice choice : Piece.all(Choice.class, text.pieces()).filter(kind).toList()) {
        if (first == null) {
          first = choice;
        } else if (!first.name().equals(choice.name())) {
          throw new NoCounterpart(
                  "the key has a %s by both %s and %s, and neither can be a part, which takes one argument and stands once. Split it into two messages."
                      .formatted(
                          choice.isCounted() ? "plural" : "select", first.name(), choice.name()))
              .in(text.at());
        } else if (first.kind() != choice.kind()) {
          throw new NoCounterpart("the key is both a plural and an ordinal.").in(text.at());
        }
      }
    }
    return first;
  }

  private void addFormat(Argument argument, Consumer<String> note) {
    if (PartSplitter.isPart(argument.format())) {
      // What was declared for the argument now holds inside the part.
      formats.put(argument.name(), argument.format());
      types.remove(argument.name());
    } else if (!argument.format().isEmpty()) {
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
    return spelled(name);
  }

  static String spelled(String name) {
    return name.matches(NUMBER) ? "arg" + name : name;
  }

  String selector() {
    return select == null ? "" : placeholder(select.name());
  }

  Set<String> cases() {
    return cases;
  }

  PluralRule ruleIn(Tag locale) {
    return plural == null ? PluralRule.of(locale) : plural.rule(locale);
  }

  /** Makes a plural of a message that is none, if it is one in another locale. */
  List<Piece> counted(List<Piece> pieces) {
    return plural == null || Piece.all(Choice.class, pieces).anyMatch(Choice::isCounted)
        ? pieces
        : List.of(new Choice(plural.kind(), plural.name(), Map.of(Piece.OTHER, pieces)));
  }

  List<String> declarations() {
    int last = names.stream().mapToInt(SharedArguments::position).max().orElse(-1);
    // An array has a place even for an argument that no text shows.
    List<String> all =
        Stream.concat(IntStream.rangeClosed(0, last).mapToObj(String::valueOf), names.stream())
            .distinct()
            .toList();
    List<String> leading = List.of(selector(), COUNT);
    List<String> rest =
        all.stream()
            .filter(name -> !leading.contains(placeholder(name)))
            .sorted(comparingInt(SharedArguments::rank))
            .toList();
    List<String> lines = new ArrayList<>();
    if (select != null) {
      lines.add("@select " + selector());
    }
    boolean inferred =
        last < 0
            && namesOfDefault.containsAll(rest)
            && (rest.size() < 2 || rank(rest.get(0)) == UNRANKED);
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
    if (plural != null && plural.kind() == Choice.Kind.ORDINAL) {
      lines.add("@ordinal");
    }
    return lines;
  }

  /** Numbered arguments keep their order, wherever a text has them. */
  private static int rank(String name) {
    return spelled(name).matches("arg[0-9]{1,9}")
        ? Integer.parseInt(spelled(name).substring(3))
        : UNRANKED;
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
