package dev.phrasebook.cli;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.ImportPermissions;
import dev.phrasebook.cli.exchange.Job;
import dev.phrasebook.cli.machine.Conversation;
import dev.phrasebook.cli.machine.Question;
import dev.phrasebook.cli.machine.Questions;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Imports a model's answers as they arrive, and asks once more for what is refused. */
final class TranslationRun {
  private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(5);

  /** Saving reads the whole folder, so it gets no more than a tenth of the time. */
  private static final int WAITS_PER_SAVE = 10;

  /** A message's turn in a question, with the texts that came back, if any did. */
  private record Reply(Question question, String key, List<Delivery.ReturnedText> texts) {}

  private final FolderOptions folder;
  private final Terminal terminal;
  private final Conversation conversation;
  private final Map<Tag, Questions> questions;
  private final Map<Tag, List<Reply>> unsaved = new LinkedHashMap<>();
  private final Map<Tag, Integer> written = new TreeMap<>(comparing(Tag::id));
  private boolean refused;

  TranslationRun(
      FolderOptions folder,
      Terminal terminal,
      Conversation conversation,
      Map<Tag, Questions> questions) {
    this.folder = folder;
    this.terminal = terminal;
    this.conversation = conversation;
    this.questions = questions;
  }

  /** Returns whether every message was written. */
  boolean run() throws IOException {
    questions.values().forEach(each -> conversation.ask(each.first()));
    Duration interval = SHORTEST_INTERVAL;
    try {
      while (conversation.hasMore()) {
        collectUntil(Instant.now().plus(interval));
        Instant start = Instant.now();
        saveOrPostpone();
        Duration share = Duration.between(start, Instant.now()).multipliedBy(WAITS_PER_SAVE);
        interval = share.compareTo(SHORTEST_INTERVAL) > 0 ? share : SHORTEST_INTERVAL;
      }
    } finally {
      written.forEach(
          (locale, keys) ->
              terminal.print(
                  "Translated " + Terminal.count(keys, "key") + " into " + locale + "."));
    }
    return !refused;
  }

  private void collectUntil(Instant time) throws IOException {
    for (Question.Answer answer :
        terminal.during(conversation::progress, () -> conversation.answersUntil(time))) {
      Question question = answer.question();
      for (String key : question.messages().keySet()) {
        unsaved
            .computeIfAbsent(question.target(), unused -> new ArrayList<>())
            .add(new Reply(question, key, answer.texts().getOrDefault(key, List.of())));
      }
    }
    if (conversation.hasMore()) {
      terminal.logProgress(conversation.progress());
    }
  }

  /** Somebody may be in the middle of editing a file. */
  private void saveOrPostpone() throws IOException {
    try {
      save();
    } catch (IOException e) {
      if (!conversation.hasMore() || written.isEmpty()) {
        throw e;
      }
      terminal.note(e.getMessage() + " The answers wait for the next try.");
    }
  }

  private void save() throws IOException {
    if (unsaved.isEmpty()) {
      return;
    }
    Importer importer = new Importer(folder, new ChangeOptions(), terminal, true, this::settle);
    for (Tag locale : List.copyOf(unsaved.keySet())) {
      List<Reply> replies = requireNonNull(unsaved.get(locale));
      List<Delivery.ReturnedText> texts =
          replies.stream().flatMap(each -> each.texts().stream()).toList();
      Delivery delivery = new Delivery(locale, null, texts, List.of());
      importer.add(importer.prepare(locale, new Job(), delivery, permissions(replies)));
    }
    importer.write();
  }

  /**
   * A model that twice gives the source is believed, as for "OK", unless a translation would go.
   */
  private static ImportPermissions permissions(List<Reply> replies) {
    Set<String> same = new HashSet<>();
    for (Reply reply : replies) {
      if (reply.question().repeated()) {
        requireNonNull(reply.question().messages().get(reply.key())).stream()
            .filter(unit -> unit.target().isEmpty())
            .forEach(unit -> same.add(unit.id()));
      }
    }
    return new ImportPermissions(false, false, same, true);
  }

  /** Counts what was written, and asks again for the rest or gives it up. */
  private void settle(PendingImport done) {
    Tag locale = done.locale();
    Map<String, String> complaints = new LinkedHashMap<>();
    for (Reply reply : requireNonNull(unsaved.remove(locale))) {
      String key = reply.key();
      String obstacle = done.update().refusals().get(key);
      if (obstacle != null) {
        giveUp(locale + "." + key + " " + obstacle);
      } else if (done.review().accepted().containsKey(key)
          || done.receipt().approved().contains(key)) {
        written.merge(locale, 1, Integer::sum);
      } else if (!reply.question().repeated()) {
        complaints.put(key, complaint(done, reply));
      } else {
        giveUp(finding(done, reply));
      }
    }
    conversation.ask(requireNonNull(questions.get(locale)).again(complaints));
  }

  private static String complaint(PendingImport done, Reply reply) {
    List<String> texts = reply.texts().stream().map(Delivery.ReturnedText::value).toList();
    return texts.isEmpty() ? "" : "The answer " + texts + " was refused: " + finding(done, reply);
  }

  private static String finding(PendingImport done, Reply reply) {
    List<String> refusals = done.review().refusals().get(reply.key());
    if (refusals != null) {
      return String.join(" ", refusals);
    }
    String name = done.locale() + "." + reply.key();
    return reply.texts().stream().anyMatch(text -> done.review().copies().contains(text.id()))
        ? name + " equals its source. That is right only if it is the same in both languages."
        : name + " got no new text: the answer was cut off, was not JSON, or left it out.";
  }

  private void giveUp(String reason) {
    terminal.print(Terminal.Colour.RED, "refused: ", reason);
    refused = true;
  }
}
