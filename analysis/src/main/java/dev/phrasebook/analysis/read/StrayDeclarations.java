package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.DeclarationComments;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.FileContent;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns of declarations that are not above a key of the default locale. A copy of one that is, as
 * translations often have, does no harm.
 */
final class StrayDeclarations {
  private static final Pattern CANDIDATE = Pattern.compile("#[ \t]*+(@.*)");

  private final Tag defaultLocale;
  private final Findings findings;
  private final Set<Place> placed = new HashSet<>();
  private final Set<Map.Entry<String, String>> declared = new HashSet<>();

  /** One file's keys, in full, by their offsets. */
  private final NavigableMap<Integer, String> keys = new TreeMap<>();

  /** The ends of that file's scalars, by their starts. */
  private final NavigableMap<Integer, Integer> scalars = new TreeMap<>();

  private StrayDeclarations(Tag defaultLocale, Findings findings) {
    this.defaultLocale = defaultLocale;
    this.findings = findings;
  }

  static void report(LocaleTrees trees, Findings findings) {
    List<FileContent> files =
        trees.files().values().stream().filter(file -> file.source().text().contains("@")).toList();
    Tag defaultLocale = trees.settings().defaultLocale();
    Entry root = trees.roots().get(defaultLocale);
    if (files.isEmpty() || root == null || trees.incomplete().contains(defaultLocale)) {
      return;
    }
    StrayDeclarations stray = new StrayDeclarations(defaultLocale, findings);
    DeclarationComments.forEach(
        "",
        root,
        (key, comment) -> {
          Place place = comment.place();
          stray.placed.add(new Place(place.source(), place.source().lineStart(place.offset())));
          stray.declared.add(Map.entry(key, comment.text()));
        });
    files.forEach(stray::check);
  }

  private void check(FileContent file) {
    Source source = file.source();
    keys.clear();
    scalars.clear();
    for (Matcher comment = CANDIDATE.matcher(source.text()); comment.find(); ) {
      String text = comment.group(1).strip();
      if (DeclarationComments.isDeclaration(text)
          && !placed.contains(new Place(source, source.lineStart(comment.start())))) {
        if (keys.isEmpty()) {
          index(source);
        }
        if (startsComment(source, comment.start())) {
          check(file, comment.start(), text);
        }
      }
    }
  }

  private void check(FileContent file, int offset, String text) {
    Source source = file.source();
    boolean ownLine = source.text().substring(source.lineStart(offset), offset).matches("[\\s#]*+");
    Map.Entry<Integer, String> owner = ownLine ? keys.higherEntry(offset) : keys.floorEntry(offset);
    String key = owner == null ? "" : owner.getValue();
    Tag locale = file.locales().size() == 1 ? file.locales().iterator().next() : defaultLocale;
    String[] parts = key.split("\\.", 2);
    if (Tag.isWellFormed(parts[0]) && file.locales().contains(Tag.of(parts[0]))) {
      locale = Tag.of(parts[0]);
      key = parts.length == 2 ? parts[1] : "";
    }
    if (!declared.contains(Map.entry(key, text))) {
      String remedy =
          !locale.equals(defaultLocale)
              ? "Declare it in the default locale, " + defaultLocale + ", or delete it."
              : ownLine
                  ? "Put it straight above the key whose text is used, or delete it."
                  : "Move it to a line of its own above the key.";
      DeclarationComments.reportUnread(locale, key, new Place(source, offset), remedy, findings);
    }
  }

  /** Whether a {@code #} is neither in a text nor further on in a comment. */
  private boolean startsComment(Source source, int offset) {
    int from = source.lineStart(offset);
    Map.Entry<Integer, Integer> scalar = scalars.floorEntry(offset);
    if (scalar != null) {
      // The scalar of a block starts at its | or >, which a comment may follow.
      boolean header =
          scalar.getKey() >= from && "|>".indexOf(source.text().charAt(scalar.getKey())) >= 0;
      from = header ? scalar.getKey() : Math.max(from, scalar.getValue());
    }
    return from <= offset && source.text().substring(from, offset).matches("[^#]*+#*+");
  }

  /** Parses a file again, which few need, so that the nodes of all need not stay in memory. */
  private void index(Source source) {
    try {
      for (Node document : Composer.compose(source, source.path().toString().endsWith(".json"))) {
        index("", document);
      }
    } catch (UnreadableFile e) {
      e.reportTo(findings);
    }
  }

  private void index(String key, Node node) {
    if (node instanceof Node.Mapping mapping) {
      for (Node.Member member : mapping.members()) {
        String full = Keys.join(key, member.name());
        if (keys.putIfAbsent(member.offset(), full) == null) {
          index(full, member.value());
        }
      }
    } else if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        Node item = list.items().get(i);
        if (item instanceof Node.Scalar) {
          keys.putIfAbsent(item.start(), key);
        }
        index(Keys.join(key, Integer.toString(i)), item);
      }
    } else if (node.end() > node.start()) {
      scalars.put(node.start(), node.end());
    }
  }
}
