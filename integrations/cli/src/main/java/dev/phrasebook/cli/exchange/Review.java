package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.Fit;
import dev.phrasebook.internal.rule.Spelling;
import dev.phrasebook.processor.check.Checks;
import dev.phrasebook.processor.model.CheckedCatalog;
import dev.phrasebook.processor.model.Definition;
import dev.phrasebook.processor.pipeline.Analysis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts what a translator sent into what is unchanged, what is good and what is broken. */
public final class Review {
  private final Analysis analysis;
  private final Tag locale;
  private final Map<String, Message> accepted = new LinkedHashMap<>();
  private final List<String> refusals = new ArrayList<>();

  /** By key, the forms that differ. */
  private final Map<String, Map<String, String>> edits = new LinkedHashMap<>();

  private final Set<String> spoiled = new HashSet<>();

  /** Reviews a delivery. */
  public Review(Analysis analysis, Tag locale, Exchange exchange, Delivery delivery)
      throws IOException {
    this.analysis = analysis;
    this.locale = locale;
    collectEdits(exchange, delivery);
    edits.keySet().removeAll(spoiled);
    edits.forEach(this::judge);
  }

  /** The whole new message of each key that changes. */
  public Map<String, Message> accepted() {
    return accepted;
  }

  /** Why each broken entry is refused. */
  public List<String> refusals() {
    return refusals;
  }

  /** A text is unchanged if an export would give the same now, whatever its format cannot carry. */
  private void collectEdits(Exchange exchange, Delivery delivery) throws IOException {
    Handout handout = Handout.of(analysis, locale, false);
    Map<String, Handout.Unit> units =
        handout.units().stream()
            .collect(toMap(Handout.Unit::id, unit -> unit, (first, second) -> first));
    Set<Delivery.Text> unchanged =
        new HashSet<>(
            exchange
                .read(new InputFile("export", exchange.write(handout).getBytes(UTF_8)))
                .texts());
    Map<String, String> seen = new HashMap<>();
    for (Delivery.Text text : delivery.texts()) {
      if (unchanged.contains(text) || (text.value().isEmpty() && text.damage().isEmpty())) {
        continue;
      }
      String key = analysis.catalog().signatures().ownerOf(text.id()).orElse(null);
      String earlier = seen.put(text.id(), text.value());
      if (key == null) {
        refuse(
            text.id(),
            "is no key of "
                + handout.source()
                + "."
                + Spelling.suggestion(text.id(), units.keySet()));
      } else if (!text.damage().isEmpty() || (earlier != null && !earlier.equals(text.value()))) {
        refuse(
            text.id(),
            text.damage().isEmpty()
                ? "stands twice, with different texts. Delete one."
                : text.damage());
        spoiled.add(key);
      } else {
        Handout.Unit unit = units.get(text.id());
        edits
            .computeIfAbsent(key, unused -> new LinkedHashMap<>())
            .put(
                Keys.normalize(text.id().substring(key.length())),
                unit == null ? text.value() : exchange.restore(text.value(), unit));
      }
    }
  }

  private void judge(String key, Map<String, String> edited) {
    CheckedCatalog catalog = analysis.catalog();
    Tag source = catalog.settings().defaultLocale();
    Signature signature = catalog.signatures().get(catalog.signatures().idOf(key));
    Message original = requireNonNull(catalog.of(source).get(key)).message();
    Definition own = catalog.of(locale).get(key);
    Map<String, String> forms =
        Forms.slots(original, own == null ? null : own.message(), PluralRule.of(locale));
    forms.putAll(edited);
    if (original instanceof Items) {
      Map<String, String> before = own == null ? Map.of() : Forms.of(own.message());
      for (String item : forms.keySet()) {
        if ("".equals(forms.get(item))
            && !before.containsKey(item)
            && !Forms.source(original, item).isEmpty()) {
          refuse(
              Keys.join(key, item), "is empty. A list is translated whole, so fill in every item.");
          return;
        }
      }
    } else {
      forms.values().removeIf(String::isEmpty);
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
    List<Fault> faults =
        new Fit(message, locale, signature, original, source)
            .faults().stream()
                .filter(fault -> !Checks.isWaived(fault, locale, key, analysis.findings().policy()))
                .toList();
    faults.forEach(fault -> refusals.add(fault.describe(locale, key)));
    if (faults.isEmpty() && (own == null || !Forms.of(own.message()).equals(Forms.of(message)))) {
      accepted.put(key, message);
    }
  }

  private void refuse(String id, String reason) {
    refusals.add(locale + "." + id + " " + reason);
  }
}
