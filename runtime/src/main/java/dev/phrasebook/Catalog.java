package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.Reach;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.locale.Tag;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls. Applications call the generated class instead.
 *
 * <p>A catalogue is either bound to one locale or follows the current one. Messages are named by
 * the numbers that the processor gave them. It is safe for any number of threads.
 */
public final class Catalog {
  private final CatalogState state;

  /** Null where the catalogue follows the current locale. */
  private final @Nullable Tag tag;

  // Threads may race to set these three, which is harmless: any of their values is as good.
  private @Nullable Table table;

  private @Nullable Table exactTable;
  private @Nullable LocaleData data;

  Catalog(CatalogState state, @Nullable Tag tag) {
    this.state = state;
    this.tag = tag;
  }

  /**
   * Returns a catalogue that follows the current locale. Its files are read on first use, which
   * throws an {@link IllegalStateException} if they are missing or belong to another build.
   *
   * @param className the generated class's simple name
   * @param fingerprint a hash of the signatures, which the files must carry too
   * @param files opens a resource beside the generated class, or gives null
   */
  public static Catalog open(
      String className, long fingerprint, Function<String, @Nullable InputStream> files) {
    return new Catalog(new CatalogState(new CompiledCatalog(className, fingerprint, files)), null);
  }

  /** Returns this catalogue bound to a locale. */
  public Catalog in(Locale locale) {
    return state.view(requireNonNull(locale, "locale"));
  }

  /** Returns this catalogue bound to the locale with this tag. */
  public Catalog in(String tag) {
    return state.view(requireNonNull(tag, "tag"));
  }

  /** Returns lookup by key, and formats. */
  public Translator translator() {
    return new Translator(this, "");
  }

  /** Returns a message without arguments. */
  public String text(int id) {
    return text(id, new Object[0]);
  }

  /** Returns a message with its arguments filled in. */
  public String text(int id, @Nullable Object... arguments) {
    return new TypedCall(bound(), id, false, arguments).text();
  }

  /** Returns markup with its arguments escaped and filled in. */
  public Html html(int id, @Nullable Object... arguments) {
    return Html.trusted(new TypedCall(bound(), id, true, arguments).text());
  }

  /** Returns a list of texts with their arguments filled in. */
  public List<String> list(int id, @Nullable Object... arguments) {
    return new TypedCall(bound(), id, false, arguments).list();
  }

  /** Returns a list of markup with its arguments escaped and filled in. */
  public List<Html> htmlList(int id, @Nullable Object... arguments) {
    return new TypedCall(bound(), id, true, arguments).list().stream().map(Html::trusted).toList();
  }

  /** This catalogue, bound to the current locale unless it is bound already. */
  Catalog bound() {
    if (tag != null) {
      return this;
    }
    Locale current = I18n.currentOrNull();
    return current == null ? state.defaultView() : state.view(current);
  }

  /** The locale's table, which is made anew once the catalogue's state has been replaced. */
  Table table() {
    Table known = table;
    Snapshot snapshot = state.snapshot();
    if (known == null || known.snapshot() != snapshot) {
      known = snapshot.table(tag(), Reach.ALL);
      table = known;
    }
    return known;
  }

  /** The table of the whole chain, or that of the locale alone. */
  Table table(Reach reach) {
    if (reach == Reach.ALL) {
      return table();
    }
    Table known = exactTable;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = state.snapshot().table(tag(), Reach.LOCALE);
      exactTable = known;
    }
    return known;
  }

  LocaleData data() {
    LocaleData known = data;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = new LocaleData(state.snapshot(), tag());
      data = known;
    }
    return known;
  }

  CatalogState state() {
    return state;
  }

  Tag tag() {
    return requireNonNull(bound().tag);
  }

  Locale locale() {
    return tag().toLocale();
  }
}
