package dev.phrasebook.cli.convert;

import dev.phrasebook.TranslationException;
import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.cli.convert.BundleKey.Variant;
import dev.phrasebook.internal.call.KeyedCall;
import dev.phrasebook.internal.call.RequestedLocale;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.Match;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.state.CatalogState;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares what Spring shows of the bundles with what the runtime shows of a catalogue. */
final class Proof {
  /** A locale, with those whose bundles it reads before the base bundle. */
  private record Reader(List<Tag> parents, RequestedLocale locale, Table table) {}

  private final Snapshot snapshot;
  private final List<Reader> readers = new ArrayList<>();
  private final LongAdder compared = new LongAdder();

  Proof(Snapshot snapshot, Map<Tag, List<Tag>> chains) {
    this.snapshot = snapshot;
    CatalogState<Tag> state =
        new CatalogState<>(new CompiledCatalog("", 0, file -> null)) {
          @Override
          protected Tag newView(Tag tag) {
            return tag;
          }
        };
    state.swap(snapshot);
    chains.forEach((locale, parents) -> readers.add(reader(locale, parents, state)));
    // Whoever has no bundle reads the base one, even if the default locale has its own.
    readers.add(reader(snapshot.settings().defaultLocale(), List.of(), state));
  }

  private Reader reader(Tag locale, List<Tag> parents, CatalogState<?> state) {
    return new Reader(
        parents, new RequestedLocale(locale, state), snapshot.table(locale, FallbackDepth.ALL));
  }

  /** How many pairs of texts were equal. */
  long compared() {
    return compared.sum();
  }

  /** Whether the catalogue answers for a key, so that a bundle is not asked. */
  boolean serves(String key) {
    return readers.stream().anyMatch(each -> Match.best(each.table(), List.of(key), true) != null);
  }

  /** Describes the first difference in a key, with its place. Threads may share a proof. */
  Optional<String> difference(BundleKey key) {
    int id = snapshot.signatures().idOf(key.name);
    List<Object[]> calls = key.syntax == Syntax.JAVA ? key.samples.calls() : List.of();
    long equal = 0;
    for (Reader reader : readers) {
      Match match = Match.best(reader.table(), List.of(key.name), false);
      for (Variant variant : shown(key, reader.parents())) {
        String found =
            match == null
                ? "would be lost."
                : difference(key, variant, calls, new After(reader, match, names(id, match)));
        if (found != null) {
          return Optional.of(
              "%s: %s.%s %s"
                  .formatted(variant.at().place(), reader.locale().tag(), key.name, found));
        }
        equal += key.syntax == Syntax.PLAIN ? 1 : calls.size();
      }
    }
    compared.add(equal);
    return Optional.empty();
  }

  private static @Nullable String difference(
      BundleKey key, Variant variant, List<Object[]> calls, After after) {
    if (key.syntax == Syntax.PLAIN || (key.mayGetNoArguments && !variant.isNumbered())) {
      String found = difference(variant::text, after, new Object[0]);
      if (found != null) {
        return found;
      }
    }
    if (calls.isEmpty()) {
      return null;
    }
    MessageFormat before =
        new MessageFormat(variant.text(), after.reader.locale().tag().toLocale());
    for (Object[] call : calls) {
      String found = difference(() -> before.format(call), after, call);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable String difference(Supplier<String> before, After after, Object[] call) {
    try {
      String was = before.get();
      String is = after.text(call);
      return was.equals(is) ? null : "would show \"" + is + "\" in place of \"" + was + "\".";
    } catch (IllegalArgumentException | TranslationException e) {
      return "cannot show " + Arrays.toString(call) + ": " + e.getMessage();
    }
  }

  /** The text that {@code ResourceBundle} finds, in each bundle that has the key. */
  private static Iterable<Variant> shown(BundleKey key, List<Tag> parents) {
    Map<String, Variant> byBundle = new LinkedHashMap<>();
    for (Variant each : key.variants) {
      if (each.base() || parents.contains(each.locale())) {
        byBundle.merge(each.bundle(), each, (a, b) -> rank(a, parents) < rank(b, parents) ? a : b);
      }
    }
    return byBundle.values();
  }

  private static int rank(Variant variant, List<Tag> parents) {
    return variant.base() ? parents.size() : parents.indexOf(variant.locale());
  }

  /** The names that the starter gives to the items of an array. */
  private List<String> names(int id, Match match) {
    return id >= 0
        ? snapshot.signatures().get(id).positions()
        : match.found().message().texts().values().stream()
            .flatMap(text -> text.names().stream())
            .distinct()
            .toList();
  }

  private record After(Reader reader, Match match, List<String> names) {
    String text(Object[] call) {
      Map<String, Object> named = new HashMap<>();
      for (int i = 0; i < Math.min(names.size(), call.length); i++) {
        named.put(names.get(i), call[i]);
      }
      return new KeyedCall(reader.locale(), match.key(), match.html(), named, List.of(), true)
          .text(match.found());
    }
  }
}
