package dev.phrasebook.internal.live;

import static java.util.Comparator.comparing;

import dev.phrasebook.Problem;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.catalog.Bundle;
import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes one snapshot of all backends' content. It checks only the keys that have changed. */
final class Publisher {
  private final Snapshot compiled;
  private final OverrideValidator validator;
  private final LocaleSpellings spellings;
  private final Consumer<Snapshot> swap;

  private final Map<Tag, Map<String, Message>> served = new HashMap<>();
  private final Map<Tag, Bundle> bundles = new TreeMap<>(comparing(Tag::id));

  /** Remembered, so that an invalid override is reported once while it is stored. */
  private final Map<Slot, List<Wording>> invalid = new HashMap<>();

  /** Emptied only by a publication that ends well, so that a failure loses no change. */
  private final Map<Tag, Set<String>> stale = new HashMap<>();

  private List<Replica> published = List.of();

  /** Any other replica still counts all its keys as changed. */
  private final Set<Replica> met = Collections.newSetFromMap(new WeakHashMap<>());

  private record Slot(Tag locale, String key) {}

  Publisher(
      Snapshot compiled,
      OverrideValidator validator,
      LocaleSpellings spellings,
      Consumer<Snapshot> swap) {
    this.compiled = compiled;
    this.validator = validator;
    this.spellings = spellings;
    this.swap = swap;
  }

  /** Serves, for each key, the first wording that fits. Returns those newly found invalid. */
  synchronized List<Problem> publish(Supplier<List<Replica>> chain) {
    List<Replica> replicas = chain.get();
    if (!replicas.equals(published)) {
      for (Replica replica : published) {
        markStale(replica.keys());
        markStale(replica.takeChanged());
      }
      for (Replica replica : replicas) {
        if (!met.add(replica)) {
          markStale(replica.keys());
        }
      }
      published = replicas;
    }
    replicas.forEach(replica -> markStale(replica.takeChanged()));
    if (stale.isEmpty()) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>();
    stale.forEach(
        (locale, keys) -> {
          keys.forEach(key -> choose(new Slot(locale, key), problems));
          rebuild(locale);
        });
    swap.accept(compiled.with(bundles));
    stale.clear();
    return problems;
  }

  private void markStale(Set<StoredKey> keys) {
    for (StoredKey key : keys) {
      stale
          .computeIfAbsent(spellings.resolve(key.locale()), unused -> new HashSet<>())
          .add(key.key());
    }
  }

  private void choose(Slot slot, List<Problem> problems) {
    Map<String, Message> messages =
        served.computeIfAbsent(slot.locale(), unused -> new HashMap<>());
    messages.remove(slot.key());
    List<Wording> reported = invalid.getOrDefault(slot, List.of());
    List<Wording> skipped = new ArrayList<>();
    for (Replica replica : published) {
      for (Wording wording : spellings.find(replica, slot.locale(), slot.key())) {
        OverrideValidator.Verdict verdict =
            validator.validate(wording.locale(), wording.key(), wording.forms());
        Message message = verdict.message();
        if (message != null) {
          messages.putIfAbsent(slot.key(), message);
        } else if (!skipped.contains(wording)) {
          skipped.add(wording);
          if (!reported.contains(wording)) {
            problems.add(problem(slot, verdict));
          }
        }
      }
    }
    invalid.compute(slot, (unused, old) -> skipped.isEmpty() ? null : skipped);
  }

  private void rebuild(Tag locale) {
    Map<String, Message> messages = served.getOrDefault(locale, Map.of());
    if (messages.isEmpty()) {
      served.remove(locale);
      bundles.remove(locale);
    } else {
      bundles.put(locale, compiled.bundleWith(locale, messages));
    }
  }

  private static Problem problem(Slot slot, OverrideValidator.Verdict verdict) {
    return new Problem(
        Problem.Kind.SKIPPED_OVERRIDE,
        slot.locale().toLocale(),
        slot.key(),
        null,
        List.of(),
        String.join(" ", verdict.faults()));
  }
}
