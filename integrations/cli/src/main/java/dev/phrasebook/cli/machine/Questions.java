package dev.phrasebook.cli.machine;

import static java.util.Comparator.comparing;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.SourceTexts;
import dev.phrasebook.cli.exchange.Handout;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes questions of what a locale lacks, in batches that a small model's context can hold. */
public final class Questions {
  private static final int TEXTS = 40;
  private static final int CHARACTERS = 2_500;

  /** An answer that was cut off fits the second time. */
  private static final int SHRINKING = 5;

  private static final int NEIGHBOURS = 8;
  private static final int NEIGHBOUR_CHARACTERS = 200;

  private final Tag source;
  private final Tag target;
  private final String guidance;
  private final Map<String, List<Handout.Unit>> open = new LinkedHashMap<>();

  /** The first few finished texts within each namespace. */
  private final Map<String, List<Handout.Unit>> finished = new HashMap<>();

  /**
   * Collects a locale's missing and outdated texts.
   *
   * @param targets all locales that are being translated
   */
  public Questions(
      Analysis analysis,
      Tag target,
      Collection<Tag> targets,
      SourceTexts earlier,
      String guidance) {
    this.source = analysis.defaultLocale();
    this.target = target;
    this.guidance = guidance;
    Set<String> missing =
        Set.copyOf(inherits(analysis, targets) ? List.of() : analysis.missingKeys(target));
    for (Handout.Unit unit : Handout.of(analysis, target).marked(analysis, earlier).units()) {
      String key = analysis.ownerOf(unit.id()).orElseThrow();
      if (missing.contains(key) || unit.mark() == Handout.Mark.OUTDATED) {
        open.computeIfAbsent(key, unused -> new ArrayList<>()).add(unit);
      } else if (unit.mark() == Handout.Mark.NONE && !unit.target().isEmpty()) {
        remember(key, unit);
      }
    }
    open.replaceAll(this::withoutWritten);
  }

  /**
   * A {@code de-AT} that overrides a few texts needs no copies of what {@code de} is about to get.
   * A {@code pt-BR} with most texts of its own does.
   */
  private boolean inherits(Analysis analysis, Collection<Tag> targets) {
    return Fallbacks.chain(target, analysis.settings()).stream()
        .filter(relative -> relative.isSameLanguage(target) && targets.contains(relative))
        .anyMatch(
            relative -> analysis.messages(relative).size() > 2 * analysis.messages(target).size());
  }

  /** The forms that somebody has written of an incomplete message stay, and serve as examples. */
  private List<Handout.Unit> withoutWritten(String key, List<Handout.Unit> units) {
    List<Handout.Unit> gaps = units.stream().filter(unit -> unit.target().isEmpty()).toList();
    if (gaps.isEmpty() || units.get(0).mark() == Handout.Mark.OUTDATED) {
      return units;
    }
    units.stream().filter(unit -> !gaps.contains(unit)).forEach(unit -> remember(key, unit));
    return gaps;
  }

  private void remember(String key, Handout.Unit unit) {
    if (unit.source().length() <= NEIGHBOUR_CHARACTERS) {
      namespaces(key)
          .map(name -> finished.computeIfAbsent(name, unused -> new ArrayList<>()))
          .filter(few -> few.size() < NEIGHBOURS)
          .forEach(few -> few.add(new Handout.Unit(unit.id(), unit.source(), unit.target(), "")));
    }
  }

  /** From the key itself out to the root. */
  private static Stream<String> namespaces(String key) {
    return Stream.concat(Keys.lineage(key), Stream.of(""));
  }

  /** Whether the locale lacks nothing. */
  public boolean isEmpty() {
    return open.isEmpty();
  }

  /** Asks for everything. */
  public List<Question> first() {
    return batches(open, false);
  }

  /** Asks again for some keys, each with what was wrong with its first answer. */
  public List<Question> again(Map<String, String> complaints) {
    Map<String, List<Handout.Unit>> messages = new LinkedHashMap<>();
    complaints.forEach(
        (key, complaint) ->
            messages.put(
                key,
                open.getOrDefault(key, List.of()).stream()
                    .map(unit -> unit.noting(complaint))
                    .toList()));
    return batches(messages, true);
  }

  private List<Question> batches(Map<String, List<Handout.Unit>> messages, boolean repeated) {
    int factor = repeated ? SHRINKING : 1;
    List<Question> questions = new ArrayList<>();
    Map<String, List<Handout.Unit>> batch = new LinkedHashMap<>();
    int texts = 0;
    int characters = 0;
    for (Map.Entry<String, List<Handout.Unit>> message : messages.entrySet()) {
      int count = factor * message.getValue().size();
      int length =
          factor * message.getValue().stream().mapToInt(unit -> unit.source().length()).sum();
      if (!batch.isEmpty() && (texts + count > TEXTS || characters + length > CHARACTERS)) {
        questions.add(question(batch, repeated));
        batch = new LinkedHashMap<>();
        texts = 0;
        characters = 0;
      }
      batch.put(message.getKey(), message.getValue());
      texts += count;
      characters += length;
    }
    if (!batch.isEmpty()) {
      questions.add(question(batch, repeated));
    }
    return questions;
  }

  private Question question(Map<String, List<Handout.Unit>> messages, boolean repeated) {
    List<Handout.Unit> neighbours =
        messages.keySet().stream()
            .flatMap(Questions::namespaces)
            .distinct()
            .sorted(comparing(String::length).reversed())
            .flatMap(name -> finished.getOrDefault(name, List.of()).stream())
            .distinct()
            .limit(NEIGHBOURS)
            .toList();
    return new Question(source, target, messages, neighbours, guidance, repeated);
  }
}
