package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.read.Composer;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.TemplateParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads files of the R18n gem, which are named after their locale and mark types with tags. */
final class FromR18n {
  private static final Pattern TOKEN =
      Pattern.compile(
          "%([1-9])|\\{\\{\\s*+("
              + TemplateParser.NAME
              + ")\\s*+}}|%\\{("
              + TemplateParser.NAME
              + ")}");

  private static final Pattern TAG = Pattern.compile("(?:&\\S++\\s++)?!!?([\\w-]++)");

  private record Document(Tag locale, Source source, Node.Mapping root) {
    /** A node's tag without its exclamation marks; empty if there is none. */
    String tagOf(Node node) {
      Matcher tag = TAG.matcher(source.text()).region(node.start(), node.end());
      return tag.lookingAt() ? tag.group(1) : "";
    }
  }

  private final Drafts drafts;

  /** The keys that are plurals in any file. Their {@code %1} is the count in all of them. */
  private final Set<String> plurals = new HashSet<>();

  FromR18n(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    List<Document> documents = new ArrayList<>();
    for (Path file : files) {
      String name = Keys.last(Keys.parent(String.valueOf(file.getFileName())));
      if (LocaleNames.isMadeUp(name)
          || (Tag.isWellFormed(name) && Tag.of(name.split("[-_]", 2)[0]).isStandard())) {
        documents.addAll(documentsOf(file, Tag.of(name)));
      } else {
        drafts.note(
            Source.display(file),
            "The file is left out, because it is not named after a locale, as de.yml is.");
      }
    }
    documents.forEach(document -> findPlurals(document, "", document.root()));
    documents.forEach(document -> collect(document, "", document.root()));
  }

  private List<Document> documentsOf(Path file, Tag locale) throws IOException {
    try {
      Source source = Decoder.decode(new LocaleFile(requireNonNull(file.getParent()), file));
      List<Document> documents = new ArrayList<>();
      for (Node.Mapping top : Composer.compose(source, false)) {
        if (top.expandedSize().isTooLarge()) {
          throw new IOException(
              Source.display(file) + " is too large once its aliases expand. Split it.");
        }
        documents.add(new Document(locale, source, withoutRoot(locale, source, top)));
      }
      return documents;
    } catch (UnreadableFile e) {
      throw new IOException(e.place() + ": " + e.getMessage(), e);
    }
  }

  private Node.Mapping withoutRoot(Tag locale, Source source, Node.Mapping document) {
    List<Node.Member> members = document.members();
    if (members.size() != 1 || !(members.get(0).value() instanceof Node.Mapping below)) {
      return document;
    }
    String key = members.get(0).key();
    if (Tag.of(key).equals(locale)) {
      return below;
    }
    if (LocaleNames.of(key).filter(named -> !LocaleNames.isAlsoAWord(named)).isPresent()) {
      drafts.note(
          members.get(0).originIn(source).keyPlace().fileAndLine(),
          "The file is read as %s, by its name, and %s as a namespace. If that is its locale, rename the file."
              .formatted(locale, key));
    }
    return document;
  }

  private void findPlurals(Document document, String key, Node node) {
    String tag = document.tagOf(node);
    if (tag.equals("pl")) {
      plurals.add(key);
    } else if (node instanceof Node.Mapping mapping) {
      for (Node.Member member : mapping.members()) {
        findPlurals(document, tag.isEmpty() ? Keys.join(key, member.key()) : key, member.value());
      }
    }
  }

  private void collect(Document document, String namespace, Node.Mapping mapping) {
    for (Node.Member member : mapping.members()) {
      String key = Keys.join(namespace, member.key());
      Node node = member.value();
      if (node instanceof Node.Mapping below && document.tagOf(node).isEmpty()) {
        collect(document, key, below);
      } else if (!node.isAbsent()) {
        Origin origin = member.originIn(document.source());
        String place = origin.keyPlace().fileAndLine();
        TextOrigin at =
            new TextOrigin(document.locale(), key, place, origin.note().lines().toList());
        drafts.read(at, () -> pieces(document, node, plurals.contains(key), at));
      }
    }
  }

  private List<Piece> pieces(Document document, Node node, boolean counted, TextOrigin at) {
    Consumer<String> note = at.notes(drafts);
    String tag = document.tagOf(node);
    if (node instanceof Node.Scalar scalar && !tag.equals("proc")) {
      if (!tag.matches("|str|escape")) {
        note.accept("has lost its filter !!" + tag + ", and is now plain text.");
      }
      return text(scalar.text(), counted);
    }
    if (node instanceof Node.Sequence list
        && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      Stream<String> items = list.items().stream().map(item -> ((Node.Scalar) item).text());
      return List.of(new Piece.Items(items.map(item -> text(item, false)).toList()));
    }
    if (!(node instanceof Node.Mapping mapping) || !tag.matches("pl|gender")) {
      throw new NoCounterpart(
          (tag.isEmpty() ? "such nesting" : "!!" + tag) + " has no counterpart.");
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    mapping.members().stream()
        .filter(member -> !member.value().isAbsent())
        .forEach(
            member -> branches.put(member.key(), pieces(document, member.value(), counted, at)));
    Choice choice =
        tag.equals("pl")
            ? new R18nPlurals(at.locale()).plural(branches, note)
            : new Choice(Choice.Kind.SELECT, "gender", branches);
    if (choice.branches().isEmpty()) {
      throw NoCounterpart.brokenText("it has no text.");
    }
    return List.of(choice);
  }

  private static List<Piece> text(String text, boolean counted) {
    return Piece.scan(
        text,
        TOKEN,
        token -> {
          String number = token.group(1);
          return new Piece.Argument(
              number == null
                  ? requireNonNullElse(token.group(2), token.group(3))
                  : counted && number.equals("1") ? Plural.COUNT : "arg" + number,
              "");
        });
  }
}
