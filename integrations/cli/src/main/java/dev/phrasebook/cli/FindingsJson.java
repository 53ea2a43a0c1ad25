package dev.phrasebook.cli;

import com.google.gson.GsonBuilder;
import dev.phrasebook.processor.model.Finding;
import dev.phrasebook.processor.model.Place;
import dev.phrasebook.processor.model.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings for other programs. */
final class FindingsJson {
  private FindingsJson() {}

  static String plain(List<Finding> findings) {
    List<Object> items = new ArrayList<>();
    for (Finding finding : findings) {
      Map<String, Object> item =
          object(
              "check",
              finding.check().id(),
              "level",
              finding.level().id(),
              "key",
              finding.key(),
              "message",
              finding.message());
      Place place = finding.place();
      if (place != null) {
        item.putAll(
            object(
                "file",
                Source.display(place.source().path()),
                "line",
                place.line(),
                "column",
                place.column()));
      }
      items.add(item);
    }
    return json(object("findings", items));
  }

  /** SARIF 2.1.0, which code-scanning services take. Its levels have the names that ours have. */
  static String sarif(List<Finding> findings) {
    List<Object> results = new ArrayList<>();
    for (Finding finding : findings) {
      Place place = finding.place();
      results.add(
          object(
              "ruleId",
              finding.check().id(),
              "level",
              finding.level().id(),
              "message",
              object("text", finding.message()),
              "locations",
              place == null ? List.of() : List.of(location(place))));
    }
    List<?> rules =
        findings.stream()
            .map(Finding::check)
            .distinct()
            .map(check -> object("id", check.id()))
            .toList();
    Object run =
        object(
            "tool",
            object("driver", object("name", "Phrasebook", "rules", rules)),
            "columnKind",
            "unicodeCodePoints",
            "results",
            results);
    return json(
        object(
            "$schema",
            "https://json.schemastore.org/sarif-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(run)));
  }

  private static Object location(Place place) {
    String uri =
        Path.of("")
            .toAbsolutePath()
            .toUri()
            .relativize(place.source().path().toUri())
            .toASCIIString();
    return object(
        "physicalLocation",
        object(
            "artifactLocation",
            object("uri", uri),
            "region",
            object("startLine", place.line(), "startColumn", place.column())));
  }

  /** Takes names and values in turn, and keeps their order. */
  private static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  private static String json(Object value) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value);
  }
}
