package dev.phrasebook.cli.exchange;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.cli.exchange.XliffContent.Unreadable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A {@code trans-unit} of XLIFF 1.2. Its {@code alt-trans} are suggestions, and are not read. */
record Xliff1Unit(XmlElement element) implements XliffUnit {
  private static final Set<String> CONFIRMED = Set.of("translated", "signed-off", "final");
  private static final Set<String> SUGGESTED =
      Set.of("fuzzy-match", "mt-suggestion", "tm-suggestion", "leveraged-mt");
  private static final Set<String> UNFINISHED_IN_TRADOS =
      Set.of("Draft", "RejectedTranslation", "RejectedSignOff");
  private static final Set<String> UNFINISHED_IN_MEMOQ =
      Set.of(
          "NotStarted",
          "PartiallyEdited",
          "PreTranslated",
          "MachineTranslated",
          "AssembledFromFragments",
          "Rejected");

  @Override
  public String id() {
    return element.attribute("resname", "id");
  }

  @Override
  public boolean isUntranslated() {
    return element.child("target").map(XliffContent::isBlank).orElse(true);
  }

  @Override
  public boolean lacksSegment() {
    List<XmlElement> targets = segments("target");
    List<XmlElement> sources = segments("seg-source");
    if (targets.isEmpty() || sources.isEmpty()) {
      return targets.stream().anyMatch(XliffContent::isBlank);
    }
    return !filled(targets).containsAll(filled(sources));
  }

  private List<XmlElement> segments(String parent) {
    return element.child(parent).stream()
        .flatMap(XmlElement::descendants)
        .filter(each -> each.name().equals("mrk") && each.attribute("mtype").equals("seg"))
        .toList();
  }

  /** Returns the ids of the segments that have content. One without an id goes by position. */
  private static Set<String> filled(List<XmlElement> segments) {
    return segments.stream()
        .filter(each -> !XliffContent.isBlank(each))
        .map(
            each ->
                each.attribute("mid").isEmpty()
                    ? "#" + segments.indexOf(each)
                    : each.attribute("mid"))
        .collect(toSet());
  }

  @Override
  public Optional<String> unfinishedMark() {
    return element.child("target").flatMap(Xliff1Unit::unfinishedState).or(this::unfinishedInTool);
  }

  /** A text that awaits review has been translated, unless it is only a machine's suggestion. */
  private static Optional<String> unfinishedState(XmlElement target) {
    String state = target.attribute("state");
    String qualifier = target.attribute("state-qualifier");
    if (CONFIRMED.contains(state)) {
      return Optional.empty();
    }
    if (!state.isEmpty() && !state.startsWith("needs-review-")) {
      return Optional.of("state=\"" + state + "\"");
    }
    return SUGGESTED.contains(qualifier) || qualifier.startsWith("rejected-")
        ? Optional.of("state-qualifier=\"" + qualifier + "\"")
        : Optional.empty();
  }

  private Optional<String> unfinishedInTool() {
    return Stream.concat(
            Stream.of(element.extension("status"))
                .filter(UNFINISHED_IN_MEMOQ::contains)
                .map(status -> "mq:status=\"" + status + "\""),
            element
                .children()
                .filter(child -> child.name().equals("seg-defs"))
                .flatMap(XmlElement::children)
                .map(segment -> segment.attribute("conf"))
                .filter(UNFINISHED_IN_TRADOS::contains)
                .map(level -> "conf=\"" + level + "\""))
        .findFirst();
  }

  @Override
  public Texts decode() throws Unreadable {
    XliffContent content = new XliffContent(element);
    String source = null;
    // Both are decoded for their codes, which a tool may have added while segmenting.
    for (XmlElement each : element.children("source", "seg-source")) {
      String text = content.source(each);
      source = source == null ? text : source;
    }
    List<XmlElement> targets = element.children("target");
    if (targets.size() > 1) {
      throw new Unreadable("has more than one <target>. Keep one.");
    }
    return new Texts(source, targets.isEmpty() ? "" : content.target(targets.get(0)));
  }
}
