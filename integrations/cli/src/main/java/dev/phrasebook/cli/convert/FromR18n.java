package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.cli.yaml.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file of the R18n gem, which is named after its locale and marks types with tags. */
final class FromR18n {
  private static final Pattern TAG = Pattern.compile("(?:&\\S++\\s++)?!!?([\\w-]++)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "%([1-9])|\\{\\{\\s*+("
              + TemplateParser.NAME
              + ")\\s*+}}|%\\{("
              + TemplateParser.NAME
              + ")}");

  private final Source source;
  private final Tag locale;
  private final Drafts drafts;
  private final List<Node.Mapping> documents = new ArrayList<>();

  /** The keys that are plurals in any file. Their {@code %1} is the count in all of them. */
  private final Set<String> plurals;

  private FromR18n(Source source, Tag locale, Drafts drafts, Set<String> plurals) {
    this.plurals = plurals;
    this.source = source;
    this.locale = locale;
    this.drafts = drafts;
  }

  static void read(List<Path> files, Drafts drafts) throws IOException {
    Set<String> plurals = new HashSet<>();
    List<FromR18n> readers = new ArrayList<>();
    for (Path file : files) {
      String name = Keys.last(Keys.parent(String.valueOf(file.getFileName())));
      if (Tag.isWellFormed(name) && Tag.of(name.split("[-_]", 2)[0]).isStandard()) {
        readers.add(open(file, Tag.of(name), drafts, plurals));
      } else {
        drafts.note(
            Source.display(file),
            "The file is left out, because it is not named after a locale, as de.yml is.");
      }
    }
    readers.forEach(reader -> reader.documents.forEach(document -> reader.collect("", document)));
  }

  private static FromR18n open(Path file, Tag locale, Drafts drafts, Set<String> plurals)
      throws IOException {
    try {
      Source source = Decoder.decode(new LocaleFile(requireNonNull(file.getParent()), file));
      FromR18n reader = new FromR18n(source, locale, drafts, plurals);
      for (Node.Mapping document : Composer.compose(source, false)) {
        if (document.bulk().entries() > Limits.ENTRIES
            || document.bulk().characters() > Limits.CHARACTERS) {
          throw new IOException(
              Source.display(file) + " is too large once its aliases expand. Split it.");
        }
        Node.Mapping root = reader.withoutRoot(document);
        reader.documents.add(root);
        reader.findPlurals("", root);
      }
      return reader;
    } catch (UnreadableFile e) {
      throw new IOException(e.place() + ": " + e.getMessage(), e);
    }
  }

  private Node.Mapping withoutRoot(Node.Mapping document) {
    List<Node.Member> members = document.members();
    if (members.size() != 1 || !(members.get(0).value() instanceof Node.Mapping root)) {
      return document;
    }
    String key = members.get(0).key();
    if (Tag.of(key).equals(locale)) {
      return root;
    }
    if (LocaleNames.of(key).filter(named -> !BundleLocales.isAlsoAWord(named)).isPresent()) {
      drafts.note(
          new Place(source, members.get(0).offset()).fileAndLine(),
          "The file is read as %s, by its name, and %s as a namespace. If that is its locale, rename the file."
              .formatted(locale, key));
    }
    return document;
  }

  private void findPlurals(String key, Node node) {
    if (tag(node).equals("pl")) {
      plurals.add(key);
    } else if (node instanceof Node.Mapping mapping) {
      boolean namespace = tag(node).isEmpty();
      for (Node.Member member : mapping.members()) {
        findPlurals(namespace ? Keys.join(key, member.key()) : key, member.value());
      }
    }
  }

  private void collect(String namespace, Node.Mapping mapping) {
    for (Node.Member member : mapping.members()) {
      String key = Keys.join(namespace, member.key());
      Node node = member.value();
      if (node instanceof Node.Mapping inner && tag(node).isEmpty()) {
        collect(key, inner);
        continue;
      }
      String place = new Place(source, member.offset()).fileAndLine();
      List<String> comments =
          new Origin(source, member.gap(), member.offset(), node.start(), node.end())
              .note()
              .lines()
              .toList();
      Value value =
          value(
              node,
              plurals.contains(key),
              sentence -> drafts.note(place, locale + "." + key + " " + sentence));
      if (value != null) {
        drafts.put(
            locale,
            key,
            new Draft(place, value, comments, tag(node).equals("gender") ? "gender" : ""));
      }
    }
  }

  private @Nullable Value value(Node node, boolean counted, Consumer<String> note) {
    String tag = tag(node);
    if (node instanceof Node.Scalar scalar && !tag.equals("proc")) {
      if (!tag.matches("|str|escape")) {
        note.accept("has lost its filter !!" + tag + ", and is now plain text.");
      }
      return scalar.kind() == Node.Kind.ABSENT ? null : text(scalar.text(), counted);
    }
    if (node instanceof Node.Sequence list
        && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      return new Value.Items(
          list.items().stream()
              .<Value>map(item -> text(((Node.Scalar) item).text(), false))
              .toList());
    }
    if (node instanceof Node.Mapping mapping && tag.matches("pl|gender")) {
      Value.Group group = new Value.Group();
      for (Node.Member member : mapping.members()) {
        Value value = value(member.value(), counted || tag.equals("pl"), note);
        if (value != null) {
          group.members().put(member.key(), value);
        }
      }
      return tag.equals("pl") ? new R18nPlurals(locale).forms(group.members(), note) : group;
    }
    note.accept(
        "is left out: " + (tag.isEmpty() ? "such nesting" : "!!" + tag) + " has no counterpart.");
    return null;
  }

  private static Value.Text text(String text, boolean counted) {
    TextBuilder converted = new TextBuilder();
    int end = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
      String number = token.group(1);
      String name =
          number == null
              ? requireNonNullElse(token.group(2), token.group(3))
              : counted && number.equals("1") ? Plural.COUNT : "arg" + number;
      converted.literal(text.substring(end, token.start())).placeholder(name, "");
    }
    return converted.literal(text.substring(end)).build();
  }

  private String tag(Node node) {
    Matcher tag = TAG.matcher(source.text()).region(node.start(), node.end());
    return tag.lookingAt() ? tag.group(1) : "";
  }
}
