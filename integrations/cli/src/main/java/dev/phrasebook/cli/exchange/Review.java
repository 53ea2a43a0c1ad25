package dev.phrasebook.cli.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.WrittenMessage;
import dev.phrasebook.cli.edit.ConfirmationUpdate;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts what a translator sent into what is unchanged, what is good and what is broken. */
public final class Review {
  /** A delivered text, with the name of its form and what an export would have for it today. */
  private record Arrival(String form, Delivery.ReturnedText text, Handout.Unit unit) {}

  private final Analysis analysis;
  private final Tag locale;
  private final Medium medium;
  private final ImportPermissions permissions;
  private final EditDetector detector;
  private final Map<String, Message> accepted = new LinkedHashMap<>();
  private final Map<String, List<String>> refusals = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();
  private final Set<String> copies = new LinkedHashSet<>();
  private int untranslated;

  /** The keys that came back as they are in the folder. */
  private final Set<String> unchanged = new HashSet<>();

  /** The keys for which nothing shows that the translator saw today's source. */
  private final Set<String> sourceUnseen = new HashSet<>();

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
    this.medium = medium;
    this.permissions = permissions;
    skipped.addAll(delivery.skipped());
    Handout today = Handout.of(analysis, locale);
    detector = new EditDetector(medium, today, permissions);
    byKey(delivery, today).forEach(this::review);
  }

  /** The outdated keys that came back unchanged. Nobody can tell whether they were looked at. */
  public List<String> stillOutdated() {
    return outdatedAndUnseen().filter(unchanged::contains).toList();
  }

  /** The outdated keys that change, but perhaps after the earlier source. */
  public List<String> changedWithoutSource() {
    return outdatedAndUnseen().filter(accepted::containsKey).toList();
  }

  private Stream<String> outdatedAndUnseen() {
    return analysis.outdatedKeys(locale).stream().filter(sourceUnseen::contains);
  }

  /** What the confirmations are to record. A download brings back what nobody has read. */
  public ConfirmationUpdate.Receipt receipt(boolean unreviewed) {
    Set<String> approved = new HashSet<>();
    if (medium instanceof Exchange) {
      approved.addAll(analysis.outdatedKeys(locale));
      approved.removeAll(sourceUnseen);
      approved.addAll(unreviewed ? List.of() : analysis.unreviewedKeys(locale));
      approved.retainAll(unchanged);
    }
    return new ConfirmationUpdate.Receipt(approved, sourceUnseen, unreviewed);
  }

  /** The whole new message of each key that changes. */
  public Map<String, Message> accepted() {
    return accepted;
  }

  /** Why each broken entry is refused, by its key. */
  public Map<String, List<String>> refusals() {
    return refusals;
  }

  /** Why each text that the file marks as unfinished, or that would undo work, is skipped. */
  public List<String> skipped() {
    return skipped;
  }

  /** The ids of the texts that are skipped because they equal their source. */
  public Set<String> copies() {
    return copies;
  }

  /** How many texts are blank in the file and missing in the folder. */
  public int untranslated() {
    return untranslated;
  }

  /** Groups the texts by their message, and refuses those that have none. */
  private Map<String, List<Arrival>> byKey(Delivery delivery, Handout today) {
    Map<String, Handout.Unit> units =
        today.units().stream()
            .collect(toMap(Handout.Unit::id, unit -> unit, (first, second) -> first));
    Map<String, List<Arrival>> byKey = new LinkedHashMap<>();
    for (Delivery.ReturnedText text : delivery.texts()) {
      String id = text.id();
      String key =
          analysis.ownerOf(id).filter(analysis.messages(today.source())::containsKey).orElse(null);
      if (key != null) {
        String form = Keys.normalize(id.substring(key.length()));
        Handout.Unit unit = units.containsKey(id) ? units.get(id) : unlisted(key, form);
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Arrival(form, text, unit));
      } else if (!text.damage().isEmpty()) {
        refuse(id, "", text.damage());
      } else if (!text.value().isBlank() && !detector.isAsExported(text)) {
        refuse(
            id,
            "",
            "is no key of " + today.source() + "." + Spelling.suggestion(id, units.keySet()));
      }
    }
    return byKey;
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

  private void review(String key, List<Arrival> arrivals) {
    boolean worded =
        arrivals.stream().anyMatch(each -> detector.hasOwnWords(each.text(), each.unit()));
    boolean begun = arrivals.stream().anyMatch(each -> !each.unit().target().isEmpty());
    Map<String, String> edits = new LinkedHashMap<>();
    Set<String> same = new HashSet<>();
    for (Arrival each : arrivals) {
      Delivery.ReturnedText text = each.text();
      boolean asExported = detector.isAsExported(text);
      boolean openGap = begun && asExported; // As the export filled it in.
      EditDetector.Verdict verdict =
          text.damage().isEmpty() || asExported
              ? detector.judge(text, each.unit(), worded && !openGap)
              : new EditDetector.Refuse(text.damage());
      if (verdict instanceof EditDetector.Take take) {
        String earlier = edits.put(each.form(), take.text());
        if (earlier != null && !earlier.equals(take.text())) {
          refuse(key, each.form(), "stands twice, with different texts. Delete one.");
        }
      } else if (verdict instanceof EditDetector.Refuse refusal) {
        refuse(key, each.form(), refusal.reason());
      } else if (verdict instanceof EditDetector.Skip skip) {
        skipped.add(Keys.join(key, each.form()) + " " + skip.reason());
      } else if (verdict == EditDetector.Idle.COPY_OF_SOURCE) {
        copies.add(Keys.join(key, each.form()));
      } else if (verdict == EditDetector.Idle.UNTRANSLATED) {
        untranslated++;
      } else {
        same.add(each.form());
      }
    }
    if (!edits.isEmpty() && !refusals.containsKey(key)) {
      merge(key, edits);
    } else if (edits.isEmpty() && !same.isEmpty() && isWhole(key, same)) {
      unchanged.add(key);
    }
    if (!arrivals.stream().allMatch(each -> showsSource(each, !edits.isEmpty()))) {
      sourceUnseen.add(key);
    }
  }

  private boolean isWhole(String key, Set<String> forms) {
    return analysis.written(locale, key).forms().entrySet().stream()
        .allMatch(form -> form.getValue().isEmpty() || forms.contains(form.getKey()));
  }

  /** Only a job has an outdated text blank, so only there does the old text show a choice. */
  private boolean showsSource(Arrival arrival, boolean edited) {
    return arrival.text().source() != null
        && (edited
            || (medium instanceof Job && detector.hasTodaysSource(arrival.text(), arrival.unit())));
  }

  private void merge(String key, Map<String, String> edits) {
    MessageMerge merge = new MessageMerge(analysis, locale, key, edits);
    if (medium.isVerbatim()) {
      merge.forgetOtherForms();
    } else if (medium instanceof Download) {
      skipped.addAll(merge.dropCardinalForms());
    }
    try {
      Optional<Message> message = merge.message();
      List<Fault> faults = message.map(each -> faults(key, each, edits.keySet())).orElse(List.of());
      if (faults.isEmpty()) {
        message.ifPresent(each -> accepted.put(key, each));
      } else {
        refusals.put(key, faults.stream().map(fault -> fault.describe(locale, key)).toList());
      }
    } catch (MessageMerge.Unfit e) {
      refuse(key, e.form(), requireNonNull(e.getMessage()));
    }
  }

  /** Damage that the folder already has in another form keeps no text out. */
  private List<Fault> faults(String key, Message message, Set<String> edited) {
    List<Fault> faults = analysis.faults(locale, key, message);
    return !faults.isEmpty() || medium.isVerbatim()
        ? faults
        : analysis.warnings(locale, key, message).stream()
            .filter(fault -> permissions.refuses(fault.check()))
            .filter(fault -> fault.form().isEmpty() || edited.contains(fault.form()))
            .toList();
  }

  private void refuse(String key, String form, String reason) {
    refusals
        .computeIfAbsent(key, unused -> new ArrayList<>())
        .add(Keys.join(locale.toString(), Keys.join(key, form)) + " " + reason);
  }
}
