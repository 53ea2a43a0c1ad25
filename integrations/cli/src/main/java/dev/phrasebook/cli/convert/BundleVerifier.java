package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.internal.message.Keys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Verifies an attempt at a conversion, and leaves the keys that fail in their bundles. */
final class BundleVerifier {
  private static final Pattern PLACE = Pattern.compile("(?is)(.*?\\.properties:\\d+): ");

  private final FromProperties bundles;
  private final Map<String, String> keysByPlace = new HashMap<>();
  private long compared;

  BundleVerifier(FromProperties bundles) {
    this.bundles = bundles;
    for (BundleKey key : bundles.moving()) {
      key.variants.forEach(each -> keysByPlace.put(each.at().place(), key.name));
    }
  }

  /** Holds back the keys that have a note, and returns the other notes. */
  List<String> holdBackNoted(List<String> notes) {
    List<String> others = new ArrayList<>();
    for (String note : notes) {
      Matcher place = PLACE.matcher(note);
      String key = place.lookingAt() ? keysByPlace.get(place.group(1)) : null;
      if (key == null) {
        others.add(note);
      } else {
        bundles.stay(key, note);
      }
    }
    return others;
  }

  /** Holds back the keys that would not build, or that show another text than before. */
  void holdBackFaulty(Analysis analysis) {
    NavigableMap<String, BundleKey> written = new TreeMap<>();
    bundles.moving().forEach(key -> written.put(key.name, key));
    analysis.errors().forEach(error -> holdBack(error, written));
    Proof proof = new Proof(analysis.catalog().snapshot(), bundles.chains());
    List<BundleKey> keys = List.copyOf(bundles.moving());
    List<Optional<String>> differences = keys.parallelStream().map(proof::difference).toList();
    compared = proof.compared();
    for (String key : List.copyOf(bundles.staying().keySet())) {
      // A form answers for files.one, and a part for files_0.
      BundleKey owner = written.get(key.replaceFirst("[._][^._]*$", ""));
      if (owner != null && proof.serves(key)) {
        holdBack(owner, "would hide " + key + ".");
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i).name;
      differences.get(i).ifPresent(difference -> bundles.stay(key, difference));
    }
  }

  /** An error is about a message, one of its forms, or a namespace. */
  private void holdBack(Finding error, NavigableMap<String, BundleKey> written) {
    int dot = error.key().indexOf('.');
    String path = dot < 0 ? "" : error.key().substring(dot + 1);
    // The slash sorts just after the dot.
    Collection<BundleKey> below = written.subMap(path + ".", path + "/").values();
    Collection<BundleKey> blamed =
        written.containsKey(path) || below.isEmpty()
            ? Keys.lineage(path).map(written::get).filter(Objects::nonNull).limit(1).toList()
            : below;
    for (BundleKey key : blamed) {
      holdBack(key, "would not build: [%s] %s".formatted(error.check().id(), error.message()));
    }
  }

  private void holdBack(BundleKey key, String sentence) {
    bundles.stay(key.name, key.variants.get(0).at().says(sentence));
  }

  /** Says what the last attempt has shown. */
  List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (Path file : bundles.notUtf8()) {
      lines.add(Source.display(file) + " is not UTF-8, and is read as ISO-8859-1.");
    }
    int staying = bundles.staying().size();
    if (staying + bundles.moving().size() == 0) {
      return lines;
    }
    lines.add(
        "Compared %s texts before and after, and all are equal. Keys converted: %s. Keys that stay in bundles: %s."
            .formatted(
                Limits.show(compared), Limits.show(bundles.moving().size()), Limits.show(staying)));
    unproved(Syntax.ICU, "ICU's patterns", lines);
    unproved(Syntax.CONSTRAINT, "constraints' messages", lines);
    bundles.advice().ifPresent(lines::add);
    return lines;
  }

  private void unproved(Syntax syntax, String name, List<String> lines) {
    List<BundleKey> keys = bundles.moving().stream().filter(key -> key.syntax == syntax).toList();
    if (!keys.isEmpty()) {
      lines.add(
          "Keys read as %s, and not compared: %s, such as %s."
              .formatted(name, Limits.show(keys.size()), keys.get(0).name));
    }
  }
}
