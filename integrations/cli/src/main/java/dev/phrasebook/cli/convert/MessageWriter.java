package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.convert.Drafts.Declared;
import dev.phrasebook.cli.convert.Drafts.LocaleText;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Writes a key in all its locales or in none, since they share its parameters. */
final class MessageWriter {
  private final Tag defaultLocale;
  private final Map<String, List<LocaleText>> byKey;
  private final PartSplitter parts;
  private final Consumer<String> note;

  /** Takes the texts of each key, of which the default locale's comes first. */
  MessageWriter(
      Tag defaultLocale,
      Map<String, List<LocaleText>> byKey,
      PartSplitter parts,
      Consumer<String> note) {
    this.defaultLocale = defaultLocale;
    this.byKey = byKey;
    this.parts = parts;
    this.note = note;
  }

  /** Returns a key's messages and those of its parts, or lists why there are none. */
  List<Draft> write(List<LocaleText> texts, List<Declared> declared) {
    List<Draft> drafts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      List<LocaleText> resolved = new References(defaultLocale, byKey, texts).resolve();
      for (List<LocaleText> message : parts.split(resolved, declared)) {
        drafts.addAll(drafts(message, drafts.isEmpty() ? declared : List.of(), notes));
      }
    } catch (NoCounterpart e) {
      note.accept(e.wordingOr(texts.get(0).at()).says(e.sentence()));
      return List.of();
    }
    // A link is tried as a copy first, so that it is left out whenever its target is.
    Optional<Value> link = References.link(texts).filter(unused -> isDefault(texts.get(0)));
    if (link.isPresent()) {
      return texts.stream().map(text -> new Draft(text.at(), link.get(), List.of())).toList();
    }
    notes.forEach(note);
    return drafts;
  }

  private List<Draft> drafts(List<LocaleText> texts, List<Declared> declared, List<String> notes) {
    SharedArguments shared = new SharedArguments(texts, declared, notes::add);
    List<Draft> drafts = new ArrayList<>();
    for (LocaleText text : texts) {
      TextOrigin at = text.at();
      Branching branching =
          new Branching(
              shared.ruleIn(at.locale()),
              shared::placeholder,
              sentence -> notes.add(at.says(sentence)));
      Value value = NoCounterpart.within(at, () -> value(text, shared, branching));
      drafts.add(new Draft(at, value, shared.declarations()));
    }
    return drafts;
  }

  private Value value(LocaleText text, SharedArguments shared, Branching branching) {
    List<Piece> pieces = text.pieces();
    boolean chooses = Piece.all(Choice.class, pieces).findAny().isPresent();
    if (pieces.size() == 1 && pieces.get(0) instanceof Piece.Items list) {
      if (chooses) {
        throw new NoCounterpart("a list cannot hold a plural or a select.");
      }
      return new Value.Items(
          list.items().stream().map(item -> branching.value(item, Set.of())).toList());
    }
    if (isDefault(text)) {
      // The default locale decides the method, so it gets the choices of all translations.
      return branching.value(shared.counted(pieces), shared.cases());
    }
    Set<String> cases = new LinkedHashSet<>(Branching.branches(pieces, each -> !each.isCounted()));
    if (chooses && !shared.selector().isEmpty()) {
      cases.add(Piece.OTHER);
    }
    return branching.value(pieces, cases);
  }

  private boolean isDefault(LocaleText text) {
    return text.at().locale().equals(defaultLocale);
  }
}
