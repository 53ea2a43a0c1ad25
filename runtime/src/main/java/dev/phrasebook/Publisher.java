package dev.phrasebook;

import static java.util.Comparator.comparing;

import dev.phrasebook.internal.catalog.Judge;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Makes one snapshot of all backends' content, and swaps it in. */
final class Publisher {
  private final CatalogState state;
  private final Snapshot compiled;
  private final Judge judge;

  /** Kept, so that a wording is judged and reported once for as long as it is stored. */
  private Map<Wording, Judge.Verdict> verdicts = Map.of();

  private Map<Tag, Map<String, Message>> served = Map.of();

  Publisher(CatalogState state) {
    this.state = state;
    compiled = state.snapshot();
    judge = new Judge(compiled);
  }

  Judge judge() {
    return judge;
  }

  /** Serves, for each key, the first wording that fits. */
  synchronized void publish(Supplier<List<Feed>> feeds) {
    Map<Wording, Judge.Verdict> judged = new HashMap<>();
    Map<Tag, Map<String, Message>> messages = new TreeMap<>(comparing(Tag::id));
    for (Feed feed : feeds.get()) {
      for (Wording wording : feed.content()) {
        Judge.Verdict verdict = judged.computeIfAbsent(wording, this::verdict);
        Message message = verdict.message();
        if (message != null) {
          messages
              .computeIfAbsent(verdict.locale(), unused -> new HashMap<>())
              .putIfAbsent(wording.key(), message);
        }
      }
    }
    verdicts = judged;
    if (!messages.equals(served)) {
      served = messages;
      state.swap(compiled.with(messages));
    }
  }

  private Judge.Verdict verdict(Wording wording) {
    Judge.Verdict verdict = verdicts.get(wording);
    if (verdict == null) {
      verdict = judge.judge(wording.locale(), wording.key(), wording.forms());
      if (verdict.message() == null) {
        report(
            new Problem(
                Problem.Kind.SKIPPED_OVERRIDE,
                verdict.locale().toLocale(),
                wording.key(),
                null,
                List.of(),
                String.join(" ", verdict.faults())));
      }
    }
    return verdict;
  }

  /** There is no caller to throw to, and one misfit must not hold the others back. */
  private static void report(Problem problem) {
    try {
      I18n.problemHandler().handle(problem);
    } catch (RuntimeException e) {
      ProblemHandler.logging().handle(problem);
    }
  }
}
