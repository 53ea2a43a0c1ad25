package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the nodes of one locale in one file to entries. */
final class TreeBuilder {
  private static final Pattern LINK = Pattern.compile(":(?:\"(.+)\"|'(.+)'|([\\p{L}_][^\\s]*))");

  /** Under these keys, empty text in a translation is a value, and does not mean untranslated. */
  private static final Pattern KEEPS_EMPTY =
      Pattern.compile("(?s)(number|date|time|support|i18n\\.transliterate)\\..*");

  /** The exceptions: no number or date can be formatted if one of these is empty. */
  private static final Pattern NEVER_EMPTY =
      Pattern.compile(
          "(?s)(date|time)\\.(formats\\..*|order|\\w+_names(\\..*)?)"
              + "|number\\.(.*\\.)?(separator|(negative_)?format|precision|round_mode"
              + "|significant|strip_insignificant_zeros)");

  private final Source source;
  private final Tag locale;
  private final boolean translation;
  private final Findings findings;

  TreeBuilder(Source source, Tag locale, boolean translation, Findings findings) {
    this.source = source;
    this.locale = locale;
    this.translation = translation;
    this.findings = findings;
  }

  /** Returns a locale's tree, or null if nothing in it is translated. */
  Entry.@Nullable Group root(Node.Member root) throws UnreadableFile {
    return (Entry.Group) entry("", "", 1, root);
  }

  /** Takes the key in two parts, since most entries are texts, for which it need not be joined. */
  private @Nullable Entry entry(String parent, String name, int depth, Node.Member member)
      throws UnreadableFile {
    Node node = member.value();
    Origin origin = member.originIn(source);
    if (depth > Limits.DEPTH + 1) {
      throw new UnreadableFile(
          Check.LIMIT,
          source,
          member.offset(),
          "The key has more than " + Limits.DEPTH + " levels. Flatten it.");
    }
    if (node instanceof Node.Scalar scalar) {
      return scalar(parent, name, scalar, origin);
    }
    String key = Keys.join(parent, name);
    if (node instanceof Node.Sequence sequence) {
      return sequence(key, depth, sequence, origin);
    }
    return group(key, depth, ((Node.Mapping) node).members(), origin);
  }

  private @Nullable Entry scalar(String parent, String name, Node.Scalar scalar, Origin origin) {
    boolean blank = scalar.text().isEmpty() && scalar.kind() != Node.Kind.STRING;
    if (scalar.kind() == Node.Kind.ABSENT
        || (blank && translation && !canBeEmpty(Keys.join(parent, name)))) {
      return null;
    }
    String symbol = symbol(scalar);
    return symbol == null
        ? new Entry.Text(scalar.text(), origin, scalar.kind() == Node.Kind.STRING)
        : new Entry.Reference(Keys.normalize(symbol), origin);
  }

  private static boolean canBeEmpty(String key) {
    return KEEPS_EMPTY.matcher(key).matches() && !NEVER_EMPTY.matcher(key).matches();
  }

  /** Returns the name in a plain {@code :name} or {@code :"name"}, or null. */
  static @Nullable String symbol(Node.Scalar scalar) {
    if (scalar.kind() != Node.Kind.PLAIN || !scalar.text().startsWith(":")) {
      return null;
    }
    Matcher link = LINK.matcher(scalar.text());
    return link.matches() ? link.replaceFirst("$1$2$3") : null;
  }

  /**
   * A list of anything but scalars becomes a mapping from index to item, so that nothing is lost.
   */
  private @Nullable Entry sequence(String key, int depth, Node.Sequence sequence, Origin origin)
      throws UnreadableFile {
    if (!sequence.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      List<Node.Member> members = new ArrayList<>();
      for (Node item : sequence.items()) {
        members.add(
            new Node.Member(Integer.toString(members.size()), item.start(), item.start(), item));
      }
      return group(key, depth, members, origin);
    }
    List<Entry.Text> items = new ArrayList<>();
    for (Node item : sequence.items()) {
      Node.Scalar scalar = (Node.Scalar) item;
      String text = scalar.itemText();
      items.add(
          new Entry.Text(
              text,
              new Origin(source, item.start(), item.start(), item.start(), item.end()),
              scalar.kind() == Node.Kind.STRING));
    }
    return translation && items.stream().allMatch(item -> item.value().isEmpty() && !item.tagged())
        ? null
        : new Entry.Sequence(items, origin);
  }

  private @Nullable Entry group(String key, int depth, List<Node.Member> members, Origin origin)
      throws UnreadableFile {
    Entry.Group group = new Entry.Group(new LinkedHashMap<>(), origin);
    for (Node.Member member : withoutDuplicates(key, members)) {
      List<String> path = Keys.split(member.name());
      if (path.isEmpty()) {
        findings.entry(
            Check.SYNTAX,
            locale,
            key,
            place(member),
            "has a key that is empty or only dots. Give it a name.");
        continue;
      }
      Entry entry =
          entry(
              key,
              path.size() == 1 ? path.get(0) : String.join(".", path),
              depth + path.size(),
              member);
      if (entry != null) {
        for (int i = path.size() - 1; i > 0; i--) {
          Origin undocumented =
              new Origin(
                  source, member.offset(), member.offset(), member.offset(), member.offset());
          entry =
              new Entry.Group(
                  new LinkedHashMap<>(Map.of(path.get(i), entry)),
                  undocumented,
                  new HashSet<>(Set.of(path.get(i))));
        }
        Merger.put(group, key, path.get(0), entry, this::reportDuplicate);
      }
    }
    return group.children().isEmpty() ? null : group;
  }

  /** Of two members with one key the last wins whole, as it does in Ruby. */
  private Collection<Node.Member> withoutDuplicates(String key, List<Node.Member> members) {
    Map<String, Node.Member> unique = new LinkedHashMap<>(2 * members.size());
    for (Node.Member member : members) {
      Node.Member earlier = unique.put(member.name(), member);
      if (earlier != null) {
        reportDuplicate(Keys.join(key, member.name()), place(earlier), place(member));
      }
    }
    return unique.values();
  }

  void reportDuplicate(String key, Entry earlier, Entry later) {
    reportDuplicate(key, earlier.origin().keyPlace(), later.origin().keyPlace());
  }

  void reportDuplicate(String key, Place earlier, Place later) {
    findings.entry(
        Check.DUPLICATE_KEY,
        locale,
        key,
        later,
        "is already defined on line " + earlier.line() + ". Join the two, or delete one.");
  }

  private Place place(Node.Member member) {
    return new Place(source, member.offset());
  }
}
