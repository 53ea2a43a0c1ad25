package dev.phrasebook.cli.convert;

import static dev.phrasebook.cli.convert.Piece.OTHER;
import static java.util.Comparator.comparing;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts messages in ICU's model key by key, since all locales share one key's parameters. */
final class ParsedMessages {
  /** One locale's message: a link without items, a list, or else exactly one item. */
  private record Parsed(Wording at, List<List<Piece>> items, boolean list, @Nullable Value link) {
    List<Piece> pieces() {
      return items.stream().flatMap(List::stream).toList();
    }
  }

  private final Drafts drafts;
  private final Map<String, List<Parsed>> byKey = new LinkedHashMap<>();
  private final Map<String, SharedArguments> arguments = new LinkedHashMap<>();

  ParsedMessages(Drafts drafts) {
    this.drafts = drafts;
  }

  void add(Wording at, List<Piece> pieces) {
    add(new Parsed(at, List.of(pieces), false, null));
  }

  private void add(Parsed parsed) {
    byKey
        .computeIfAbsent(Keys.normalize(parsed.at().key()), unused -> new ArrayList<>())
        .add(parsed);
  }

  void addList(Wording at, List<List<Piece>> items) {
    add(new Parsed(at, items, true, null));
  }

  void addLink(Wording at, Value link) {
    add(new Parsed(at, List.of(), false, link));
  }

  SharedArguments argumentsOf(String key) {
    return arguments.computeIfAbsent(Keys.normalize(key), unused -> new SharedArguments());
  }

  /** Hands all that was added to the drafts. */
  void convert() {
    byKey.forEach(this::convert);
  }

  private void convert(String key, List<Parsed> wordings) {
    SharedArguments shared = argumentsOf(key);
    List<Parsed> fitting = new ArrayList<>();
    for (Parsed each : wordings.stream().sorted(comparing(one -> !isDefault(one))).toList()) {
      try {
        shared.add(each.pieces(), each.at().notes(drafts));
        fitting.add(each);
      } catch (NoCounterpart e) {
        each.at().notes(drafts).accept(e.sentence());
      }
    }
    for (Parsed each : fitting) {
      Wording at = each.at();
      try {
        Value value = value(each, shared);
        drafts.put(
            at.locale(),
            at.key(),
            each.link() != null
                ? new Draft(at.place(), value, at.comments())
                : new Draft(
                    at.place(), value, at.comments(), shared.selector(), shared.declarations()));
      } catch (NoCounterpart e) {
        at.notes(drafts).accept(e.sentence());
      }
    }
  }

  private Value value(Parsed parsed, SharedArguments shared) throws NoCounterpart {
    if (parsed.link() != null) {
      return parsed.link();
    }
    Tag locale = parsed.at().locale();
    Branching branching =
        new Branching(shared.ruleIn(locale), shared::placeholder, parsed.at().notes(drafts));
    if (parsed.list()) {
      List<Value> items = new ArrayList<>();
      for (List<Piece> item : parsed.items()) {
        items.add(branching.value(item, Set.of()));
      }
      return new Value.Items(items);
    }
    List<Piece> pieces = parsed.pieces();
    if (isDefault(parsed)) {
      // The default locale decides the method, so it gets the choices of all translations.
      return branching.value(shared.counted(pieces), shared.cases());
    }
    Set<String> cases = new LinkedHashSet<>(Branching.branches(pieces, each -> !each.isCounted()));
    if (!shared.selector().isEmpty() && Piece.all(Choice.class, pieces).findAny().isPresent()) {
      cases.add(OTHER);
    }
    return branching.value(pieces, cases);
  }

  private boolean isDefault(Parsed parsed) {
    return parsed.at().locale().equals(drafts.defaultLocale());
  }
}
