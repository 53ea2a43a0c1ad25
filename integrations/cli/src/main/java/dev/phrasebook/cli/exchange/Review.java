package dev.phrasebook.cli.exchange;

import static java.util.stream.Collectors.toMap;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.ListGaps;
import dev.phrasebook.analysis.WrittenMessage;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sorts what a translator sent into what is unchanged, what is good and what is broken. */
public final class Review {
  private static final Set<PluralForm> CATEGORIES =
      Set.of(PluralForm.ONE, PluralForm.TWO, PluralForm.FEW, PluralForm.MANY);

  private final Analysis analysis;
  private final Tag locale;
  private final Map<String, Message> accepted = new LinkedHashMap<>();
  private final List<String> refusals = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> copies = new ArrayList<>();
  private int untranslated;

  /** By key, the forms that differ. */
  private final Map<String, Map<String, String>> edits = new LinkedHashMap<>();

  private final Set<String> spoiled = new HashSet<>();

  /** The keys of the texts that came back as they are in the folder. */
  private final Set<String> unchanged = new HashSet<>();

  /** Reviews a delivery. */
  public Review(
      Analysis analysis,
      Tag locale,
      Medium medium,
      Delivery delivery,
      ImportPermissions permissions)
      throws IOException {
    this.analysis = analysis;
    this.locale = locale;
    skipped.addAll(delivery.skipped());
    Handout today = Handout.of(analysis, locale, false);
    collectEdits(delivery, today, new EditDetector(medium, today, permissions));
    edits.keySet().removeAll(spoiled);
    edits.forEach(this::judge);
  }

  /** The outdated keys that came back unchanged. Nobody can tell whether they were looked at. */
  public List<String> stillOutdated() {
    return analysis.outdatedKeys(locale).stream()
        .filter(key -> unchanged.contains(key) && !edits.containsKey(key))
        .toList();
  }

  /** The whole new message of each key that changes. */
  public Map<String, Message> accepted() {
    return accepted;
  }

  /** Why each broken entry is refused. */
  public List<String> refusals() {
    return refusals;
  }

  /** Why each text that the file marks as unfinished, or that would undo work, is skipped. */
  public List<String> skipped() {
    return skipped;
  }

  /** The ids of the texts that are skipped because they equal their source. */
  public List<String> copies() {
    return copies;
  }

  /** How many texts are blank in the file and missing in the folder. */
  public int untranslated() {
    return untranslated;
  }

  private void collectEdits(Delivery delivery, Handout today, EditDetector detector) {
    Map<String, Handout.Unit> units =
        today.units().stream()
            .collect(toMap(Handout.Unit::id, unit -> unit, (first, second) -> first));
    for (Delivery.ReturnedText text : delivery.texts()) {
      String id = text.id();
      String key =
          analysis.ownerOf(id).filter(analysis.messages(today.source())::containsKey).orElse(null);
      if (key != null) {
        String form = Keys.normalize(id.substring(key.length()));
        Handout.Unit unit = units.containsKey(id) ? units.get(id) : unlisted(key, form);
        EditDetector.Verdict verdict =
            text.damage().isEmpty() || detector.isAsExported(text)
                ? detector.judge(text, unit)
                : new EditDetector.Refuse(text.damage());
        follow(key, form, verdict);
      } else if (!text.damage().isEmpty()) {
        refuse(id, text.damage());
      } else if (!text.value().isBlank() && !detector.isAsExported(text)) {
        refuse(
            id, "is no key of " + today.source() + "." + Spelling.suggestion(id, units.keySet()));
      }
    }
  }

  /** Stands in for a unit that no export has: of an ignored key, a link or a further form. */
  private Handout.Unit unlisted(String key, String form) {
    WrittenMessage written = analysis.written(locale, key);
    return new Handout.Unit(
        Keys.join(key, form),
        Forms.source(analysis.original(key).message(), form),
        written.message() instanceof Link link
            ? ":" + link.target()
            : written.forms().getOrDefault(form, ""),
        "");
  }

  private void follow(String key, String form, EditDetector.Verdict verdict) {
    String id = Keys.join(key, form);
    if (verdict instanceof EditDetector.Take take) {
      String earlier =
          edits.computeIfAbsent(key, unused -> new LinkedHashMap<>()).put(form, take.text());
      if (earlier != null && !earlier.equals(take.text())) {
        follow(
            key, form, new EditDetector.Refuse("stands twice, with different texts. Delete one."));
      }
    } else if (verdict instanceof EditDetector.Refuse refusal) {
      refuse(id, refusal.reason());
      spoiled.add(key);
    } else if (verdict instanceof EditDetector.Skip skip) {
      skipped.add(id + " " + skip.reason());
    } else if (verdict == EditDetector.Idle.COPY_OF_SOURCE) {
      copies.add(id);
    } else if (verdict == EditDetector.Idle.UNTRANSLATED) {
      untranslated++;
    } else if (verdict == EditDetector.Idle.UNCHANGED) {
      unchanged.add(key);
    }
  }

  /** Merges a key's edits with the forms that the files have, and checks the whole. */
  private void judge(String key, Map<String, String> edited) {
    Message original = analysis.original(key).message();
    WrittenMessage written = analysis.written(locale, key);
    if (!written.strays().isEmpty()) {
      refuse(
          key,
          "has entries in the folder that do not suit it and would be lost: "
              + String.join(", ", written.strays())
              + ". Rename or delete them, and import again.");
      return;
    }
    Map<String, String> before = written.forms();
    Signature signature = analysis.signature(key);
    Map<String, String> forms = Forms.slots(original, written.message(), signature.ruleIn(locale));
    for (String form : edited.keySet()) {
      if (signature.ordinal() && !forms.containsKey(form) && isCategory(form)) {
        refuse(
            Keys.join(key, form),
            "is a form that no position takes in this language. Keep the keys of the export.");
        return;
      }
    }
    forms.putAll(edited);
    if (original instanceof Items) {
      Optional<String> gap =
          ListGaps.firstGap(
              forms.keySet(),
              item ->
                  before.containsKey(item)
                      || ListGaps.isFilledIn(
                          forms.getOrDefault(item, ""), Forms.source(original, item)));
      if (gap.isPresent()) {
        String id = Keys.join(key, gap.get());
        refuse(
            id,
            copies.contains(id)
                ? "equals its source, and a list is translated whole. Translate it, or give --accept-same="
                    + key
                    + "."
                : "is empty. " + ListGaps.ADVICE);
        return;
      }
    } else {
      forms
          .entrySet()
          .removeIf(form -> form.getValue().isEmpty() && !before.containsKey(form.getKey()));
    }
    Message message = Forms.parse(forms, signature);
    if (message == null) {
      refuse(
          key,
          "has forms that do not suit it: "
              + String.join(", ", edited.keySet())
              + ". Keep the keys of the export.");
      return;
    }
    List<Fault> faults = analysis.faults(locale, key, message);
    faults.forEach(fault -> refusals.add(fault.describe(locale, key)));
    if (faults.isEmpty() && !before.equals(Forms.of(message))) {
      accepted.put(key, message);
    }
  }

  /** Whether only the language's rule can pick a form, unlike those for exactly 0 and 1. */
  private static boolean isCategory(String form) {
    PluralForm named = PluralForm.ofKey(Keys.last(form));
    return named != null && CATEGORIES.contains(named);
  }

  private void refuse(String id, String reason) {
    refusals.add(Keys.join(locale.toString(), id) + " " + reason);
  }
}
