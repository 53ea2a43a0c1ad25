package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;

/**
 * Changes the keys of one file in memory. Only a {@link TrialCopy} shows that the result is right.
 */
final class FileEditor {
  private final String before;
  private Outline outline;

  /** Reads a file of a folder that has been analysed. */
  FileEditor(LocaleFile file, Analysis analysis) throws IOException {
    outline = Outline.read(file, analysis.trees().localesIn(file));
    before = outline.text();
  }

  /** Goes on from a change to one locale's texts. */
  FileEditor(LocaleFile file, Tag locale, FileChange change) throws IOException {
    outline = new Outline(file, Set.of(locale), change.after());
    before = change.before();
  }

  /** The file as it was and as it is by now. */
  FileChange change() {
    return new FileChange(outline.file().path(), before, outline.text());
  }

  /** Removes leaves with their comments and emptied parents, but for those that an alias needs. */
  void remove(Predicate<LeafKey> unwanted) throws IOException {
    outline = outline.withText(new Remover(outline, unwanted).result());
  }

  /**
   * Renames a key or a namespace in every locale, with its comments.
   *
   * @param sharedKeys the keys that are both a message and a namespace afterwards
   */
  void move(String from, String to, Set<String> sharedKeys) throws IOException {
    String source = from;
    if (LeafKey.isWithin(to, from)) {
      source = from + "_on_its_way";
      outline = Mover.apply(outline, from, source, Set.of());
    }
    outline = Mover.apply(outline, source, to, sharedKeys);
  }

  /** Gives links other targets. */
  void changeLinks(UnaryOperator<String> change) throws IOException {
    changeScalars(
        occurrence -> !occurrence.isItem(),
        (occurrence, written) -> {
          Node.Scalar scalar = requireNonNull(occurrence.scalar());
          String target = Keys.normalize(scalar.itemText());
          String wanted = change.apply(target);
          if (!written.startsWith(":")
              || scalar.text().equals(scalar.itemText())
              || wanted.equals(target)) {
            return written;
          }
          boolean bare =
              !written.startsWith(":\"") && wanted.matches("[\\p{L}_][\\p{L}\\p{N}_.-]*");
          String quote = written.startsWith(":'") ? "'" : bare ? "" : "\"";
          return ":" + quote + wanted + quote;
        });
  }

  /** Renames placeholders in texts and declarations, by the key that these stand at. */
  void renamePlaceholders(Function<String, PlaceholderNames> names) throws IOException {
    changeDeclarations((key, rest) -> names.apply(key).inDeclaration(rest));
    changeScalars(
        occurrence -> occurrence.locale() != null,
        (occurrence, written) ->
            written.contains("%") ? names.apply(occurrence.key()).inText(written) : written);
  }

  /**
   * Writes lines above their keys in the default locale. A translation's copy of an old line is
   * replaced too, since the build warns of one that differs.
   */
  void declare(Map<String, ArgsLine> lines, Analysis analysis) throws IOException {
    TextEdits edits = new TextEdits(outline.text());
    for (KeyOccurrence occurrence : outline.occurrences()) {
      ArgsLine line = lines.get(occurrence.key());
      if (line != null && occurrence.locale() != null && !occurrence.isItem()) {
        line.write(outline, occurrence, isOriginal(occurrence, analysis), edits);
      }
    }
    outline = outline.withText(edits.result());
  }

  /** A mapping may be only the namespace that shares its key with a text. */
  private static boolean isOriginal(KeyOccurrence occurrence, Analysis analysis) {
    Definition original = analysis.messages(analysis.defaultLocale()).get(occurrence.key());
    return original != null
        && analysis.extension() == null
        && analysis.defaultLocale().equals(occurrence.locale())
        && (original.entry() instanceof Entry.Group
            || !(occurrence.member().value() instanceof Node.Mapping));
  }

  /** Changes the values below a top-level key of {@code locale.yml}. */
  void changeSetting(String name, UnaryOperator<String> change) throws IOException {
    TextEdits edits = new TextEdits(outline.text());
    for (KeyOccurrence occurrence : outline.occurrences()) {
      Node.Scalar scalar = occurrence.scalar();
      if (scalar != null
          && LeafKey.isWithin(occurrence.path(), name)
          && !change.apply(scalar.text()).equals(scalar.text())) {
        int start = outline.layout().content(scalar);
        int end = outline.layout().end(scalar);
        String old = outline.text().substring(start, end);
        edits.replace(
            start, end, Scalars.restyled(change.apply(scalar.text()), old, occurrence.context()));
      }
    }
    outline = outline.withText(edits.result());
  }

  /** Changes what follows a declaration's first word above a key, which is given first. */
  void changeDeclarations(BinaryOperator<String> change) throws IOException {
    TextEdits edits = new TextEdits(outline.text());
    for (KeyOccurrence occurrence : outline.occurrences()) {
      if (occurrence.locale() == null) {
        continue;
      }
      for (Origin.Comment comment : outline.comments(occurrence)) {
        int end = outline.source().lineEnd(comment.place().offset());
        Matcher word =
            Origin.DECLARATION.matcher(outline.text()).region(comment.place().offset(), end);
        if (Origin.DECLARATION.matcher(comment.text()).lookingAt()
            && word.find()
            && !edits.covers(word.end())) {
          edits.replace(
              word.end(),
              end,
              change.apply(occurrence.key(), outline.text().substring(word.end(), end)));
        }
      }
    }
    outline = outline.withText(edits.result());
  }

  private void changeScalars(
      Predicate<KeyOccurrence> which, BiFunction<KeyOccurrence, String, String> change)
      throws IOException {
    TextEdits edits = new TextEdits(outline.text());
    for (KeyOccurrence occurrence : outline.occurrences()) {
      Node.Scalar scalar = occurrence.scalar();
      if (scalar != null && which.test(occurrence)) {
        int start = outline.layout().content(scalar);
        String written = outline.text().substring(start, scalar.end()).replace("\r\n", "\n");
        String wanted = change.apply(occurrence, written);
        if (!wanted.equals(written)) {
          edits.replace(start, scalar.end(), wanted);
        }
      }
    }
    outline = outline.withText(edits.result());
  }
}
