package dev.phrasebook.cli.yaml;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.read.Decoder;
import dev.phrasebook.analysis.read.Node;
import dev.phrasebook.analysis.read.TreeReader;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;

/** Changes the keys of one file in memory. Only a {@link Trial} shows that the result is right. */
public final class Editor {
  private final String before;
  private Outline outline;

  /** Reads a file of a folder that has been analysed. */
  public Editor(LocaleFile file, Analysis analysis) throws IOException {
    try {
      before = Decoder.decode(file).text();
    } catch (UnreadableFile e) {
      throw new UnsafeChange(file.path(), e);
    }
    LocaleTrees alone =
        TreeReader.read(
            List.of(List.of(file)), analysis.trees().settings(), new Findings(Policy.USUAL, true));
    outline = new Outline(file, alone.roots().keySet(), before);
  }

  /** The file as it was and as it is by now. */
  public FileChange change() {
    return new FileChange(outline.file().path(), before, outline.text());
  }

  /** Removes leaves with their comments and emptied parents, but for those that an alias needs. */
  public void remove(Predicate<Leaf> unwanted) throws IOException {
    outline = outline.withText(Remover.apply(outline, unwanted));
  }

  /** Renames a key or a namespace in every locale, with its comments. */
  public void move(String from, String to) throws IOException {
    String source = from;
    if (Leaf.isWithin(to, from)) {
      source = from + "_on_its_way";
      outline = Mover.apply(outline, from, source);
    }
    outline = Mover.apply(outline, source, to);
  }

  /** Gives links other targets. */
  public void changeLinks(UnaryOperator<String> change) throws IOException {
    changeScalars(
        spot -> !spot.isItem(),
        (scalar, written) -> {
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

  /** Changes the texts of some keys as they are written, with their quotes and line breaks. */
  public void changeTexts(Predicate<String> keys, UnaryOperator<String> change) throws IOException {
    changeScalars(
        spot -> spot.locale() != null && keys.test(spot.key()),
        (scalar, written) -> change.apply(written));
  }

  /** Changes the values below a top-level key of {@code locale.yml}. */
  public void changeSetting(String name, UnaryOperator<String> change) throws IOException {
    Edits edits = new Edits(outline.text());
    for (Spot spot : outline.spots()) {
      Node.Scalar scalar = Outline.scalar(spot);
      if (scalar != null
          && Leaf.isWithin(spot.path(), name)
          && !change.apply(scalar.text()).equals(scalar.text())) {
        int start = outline.layout().content(scalar);
        int end = outline.layout().end(scalar);
        String old = outline.text().substring(start, end);
        edits.replace(
            start, end, Yaml.restyled(change.apply(scalar.text()), old, "", spot.context()));
      }
    }
    outline = outline.withText(edits.result());
  }

  /** Changes what follows {@code @args} or {@code @select} above some keys. */
  public void changeDeclarations(Predicate<String> keys, UnaryOperator<String> change)
      throws IOException {
    Edits edits = new Edits(outline.text());
    for (Spot spot : outline.spots()) {
      if (spot.locale() == null || !keys.test(spot.key())) {
        continue;
      }
      for (Origin.Comment comment : outline.comments(spot)) {
        int end = outline.layout().lineEnd(comment.place().offset());
        Matcher word =
            Outline.DECLARATION.matcher(outline.text()).region(comment.place().offset(), end);
        if (Outline.DECLARATION.matcher(comment.text()).lookingAt() && word.find()) {
          edits.replace(word.end(), end, change.apply(outline.text().substring(word.end(), end)));
        }
      }
    }
    outline = outline.withText(edits.result());
  }

  private void changeScalars(Predicate<Spot> which, BiFunction<Node.Scalar, String, String> change)
      throws IOException {
    Edits edits = new Edits(outline.text());
    for (Spot spot : outline.spots()) {
      Node.Scalar scalar = Outline.scalar(spot);
      if (scalar != null && which.test(spot)) {
        int start = outline.layout().content(scalar);
        String written = outline.text().substring(start, scalar.end()).replace("\r\n", "\n");
        String wanted = change.apply(scalar, written);
        if (!wanted.equals(written)) {
          edits.replace(start, scalar.end(), wanted);
        }
      }
    }
    outline = outline.withText(edits.result());
  }
}
