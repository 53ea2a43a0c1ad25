package dev.phrasebook.cli.convert;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.YamlNode;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Source;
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
import java.util.regex.Pattern;

/** Reads files of the R18n gem, which are named after their locale and mark types with tags. */
final class FromR18n {
  private static final Pattern TOKEN =
      Pattern.compile(
          "%([1-9])|\\{\\{\\s*+("
              + TemplateParser.NAME
              + ")\\s*+}}|%\\{("
              + TemplateParser.NAME
              + ")}");

  private record Document(Tag locale, YamlNode root) {}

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
      if (Tag.isWellFormed(name) && Tag.of(name.split("[-_]", 2)[0]).isStandard()) {
        Tag locale = Tag.of(name);
        for (YamlNode document : YamlNode.documentsOf(file)) {
          documents.add(new Document(locale, withoutRoot(locale, document)));
        }
      } else {
        drafts.note(
            Source.display(file),
            "The file is left out, because it is not named after a locale, as de.yml is.");
      }
    }
    documents.forEach(document -> findPlurals("", document.root()));
    documents.forEach(document -> collect(document.locale(), "", document.root()));
  }

  private YamlNode withoutRoot(Tag locale, YamlNode document) {
    List<YamlNode.Member> members = document.members();
    if (members.size() != 1 || !members.get(0).value().isMapping()) {
      return document;
    }
    String key = members.get(0).key();
    if (Tag.of(key).equals(locale)) {
      return members.get(0).value();
    }
    if (LocaleNames.of(key).filter(named -> !LocaleNames.isAlsoAWord(named)).isPresent()) {
      drafts.note(
          members.get(0).place().fileAndLine(),
          "The file is read as %s, by its name, and %s as a namespace. If that is its locale, rename the file."
              .formatted(locale, key));
    }
    return document;
  }

  private void findPlurals(String key, YamlNode node) {
    if (node.tag().equals("pl")) {
      plurals.add(key);
    } else {
      boolean namespace = node.tag().isEmpty();
      for (YamlNode.Member member : node.members()) {
        findPlurals(namespace ? Keys.join(key, member.key()) : key, member.value());
      }
    }
  }

  private void collect(Tag locale, String namespace, YamlNode mapping) {
    for (YamlNode.Member member : mapping.members()) {
      String key = Keys.join(namespace, member.key());
      YamlNode node = member.value();
      if (node.isMapping() && node.tag().isEmpty()) {
        collect(locale, key, node);
        continue;
      }
      TextOrigin at =
          new TextOrigin(locale, key, member.place().fileAndLine(), member.note().lines().toList());
      if (!node.isAbsent()) {
        drafts.read(at, () -> pieces(node, plurals.contains(key), at));
      }
    }
  }

  private List<Piece> pieces(YamlNode node, boolean counted, TextOrigin at) {
    Consumer<String> note = at.notes(drafts);
    String tag = node.tag();
    String scalar = node.text();
    if (scalar != null && !tag.equals("proc")) {
      if (!tag.matches("|str|escape")) {
        note.accept("has lost its filter !!" + tag + ", and is now plain text.");
      }
      return text(scalar, counted);
    }
    List<String> items = node.items();
    if (items != null) {
      return List.of(new Piece.Items(items.stream().map(item -> text(item, false)).toList()));
    }
    if (!node.isMapping() || !tag.matches("pl|gender")) {
      throw new NoCounterpart(
          (tag.isEmpty() ? "such nesting" : "!!" + tag) + " has no counterpart.");
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    node.members().stream()
        .filter(member -> !member.value().isAbsent())
        .forEach(member -> branches.put(member.key(), pieces(member.value(), counted, at)));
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
