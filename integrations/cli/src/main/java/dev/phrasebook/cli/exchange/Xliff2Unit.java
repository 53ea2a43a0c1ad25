package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.exchange.XliffContent.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A {@code unit} of XLIFF 2: its segments, and the ignorable text between them. */
record Xliff2Unit(XmlElement element) implements XliffUnit {
  @Override
  public String id() {
    return element.attribute("name", "id");
  }

  @Override
  public boolean isUntranslated() {
    return element.children("segment").stream().allMatch(segment -> isBlank(segment, "target"));
  }

  @Override
  public boolean lacksSegment() {
    return element.children("segment").stream()
        .anyMatch(segment -> isBlank(segment, "target") && !isBlank(segment, "source"));
  }

  private static boolean isBlank(XmlElement segment, String side) {
    return segment.child(side).map(XliffContent::isBlank).orElse(true);
  }

  /** The state is initial by default, but tools that keep no states leave it out of every unit. */
  @Override
  public Optional<String> unfinishedMark() {
    return element.children("segment").stream()
        .filter(each -> each.attribute("state").equals("initial") && !isBlank(each, "source"))
        .findFirst()
        .map(segment -> "state=\"initial\"");
  }

  @Override
  public Texts decode() throws Unreadable {
    XliffContent content = new XliffContent(element);
    List<XmlElement> parts = element.children("segment", "ignorable");
    // A code may move to another segment, so all sources come before any target.
    List<String> sources = new ArrayList<>();
    for (XmlElement part : parts) {
      sources.add(
          content.source(
              part.child("source")
                  .orElseThrow(
                      () -> new Unreadable("has no <source> in " + part + ". Export it again."))));
    }
    Map<Integer, String> targets = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      XmlElement target = parts.get(i).child("target").orElse(null);
      String order = target == null ? "" : target.attribute("order").strip();
      int position =
          order.isEmpty() ? i + 1 : order.matches("\\d{1,9}") ? Integer.parseInt(order) : 0;
      String text = target == null ? sources.get(i) : content.target(target);
      if (position < 1 || position > parts.size() || targets.put(position, text) != null) {
        throw new Unreadable(
            "has targets whose order does not give each a place of its own. Number them from 1 to "
                + parts.size()
                + ".");
      }
    }
    return new Texts(String.join("", sources), String.join("", targets.values()));
  }
}
