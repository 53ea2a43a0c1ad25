package dev.phrasebook.cli;

import static dev.phrasebook.cli.FindingsJson.object;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Findings as SARIF 2.1.0, whose levels have the names that ours have. GitHub refuses a whole log
 * if one result has no location, so a finding without a place is given the most useful one.
 */
final class Sarif {
  private final Analysis analysis;
  private final Path folder;

  Sarif(Analysis analysis, Path folder) {
    this.analysis = analysis;
    this.folder = folder;
  }

  String log() throws IOException {
    List<Finding> findings = analysis.findings().all();
    List<Object> results = new ArrayList<>();
    for (Finding finding : findings) {
      results.add(
          object(
              "ruleId", finding.check().id(),
              "level", finding.level().id(),
              "message", object("text", finding.message()),
              "locations", List.of(location(finding))));
    }
    List<Object> rules = findings.stream().map(Finding::check).distinct().map(Sarif::rule).toList();
    Object run =
        object(
            "tool",
            object("driver", object("name", "Phrasebook", "rules", rules)),
            "columnKind",
            "unicodeCodePoints",
            "results",
            results);
    return FindingsJson.json(
        object(
            "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
            "version", "2.1.0",
            "runs", List.of(run)));
  }

  private static Object rule(Check check) {
    CheckDescription description = CheckDescription.of(check);
    return object(
        "id", check.id(),
        "shortDescription", object("text", description.fault()),
        "fullDescription", object("text", description.fault() + " " + description.remedy()),
        "help", object("text", description.remedy()));
  }

  private Object location(Finding finding) throws IOException {
    Place place = analysis.placeOf(finding).orElse(null);
    return place == null
        ? location(LocaleFile.in(folder).get(0).path(), 1, 1)
        : location(place.source().path(), place.line(), place.column());
  }

  private static Object location(Path file, int line, int column) {
    String uri = Path.of("").toAbsolutePath().toUri().relativize(file.toUri()).toASCIIString();
    return object(
        "physicalLocation",
        object(
            "artifactLocation", object("uri", uri),
            "region", object("startLine", line, "startColumn", column)));
  }
}
