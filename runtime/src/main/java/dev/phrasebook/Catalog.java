package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.call.RequestedLocale;
import dev.phrasebook.internal.call.TypedCall;
import dev.phrasebook.internal.catalog.CompiledCatalog;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.problem.Problems;
import dev.phrasebook.internal.state.CatalogState;
import dev.phrasebook.internal.state.LocaleScope;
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
public sealed class Catalog permits CallRecorder {
  private final State state;

  /** Null where the catalogue follows the current locale. */
  private final @Nullable RequestedLocale requested;

  // Threads may race to set these two, which is harmless: any of their values is as good.
  private @Nullable Table table;

  private @Nullable Table exactTable;

  private Catalog(State state, @Nullable Tag tag) {
    this.state = state;
    requested = tag == null ? null : new RequestedLocale(tag, state);
  }

  Catalog(Catalog other) {
    this(other.state, null);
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
    return new Catalog(new State(new CompiledCatalog(className, fingerprint, files), null), null);
  }

  /** The same for a catalogue whose formats name methods. */
  public static Catalog open(
      String className,
      long fingerprint,
      Function<String, @Nullable InputStream> files,
      FormatMethods methods) {
    return new Catalog(
        new State(new CompiledCatalog(className, fingerprint, files), methods), null);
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

  /**
   * Returns the call that a lambda makes, as a phrase.
   *
   * @param messages the generated class
   * @param scope makes the object that has its methods
   */
  public <T> Phrase later(
      Class<?> messages, Function<Catalog, T> scope, Function<T, ? extends CharSequence> call) {
    return CallRecorder.record(this, messages, scope.andThen(call));
  }

  /** Returns a message without arguments. */
  public String text(int id) {
    Catalog bound = bound();
    ResolvedMessage found = bound.findUnlessReported(id);
    String text =
        found != null && found.message() instanceof Template template ? template.constant() : null;
    return text != null ? text : bound.fill(id, false);
  }

  /** Returns a message with one argument. */
  public String text(int id, @Nullable Object a) {
    return bound().fill(id, false, a);
  }

  /** Returns a message with two arguments. */
  public String text(int id, @Nullable Object a, @Nullable Object b) {
    return bound().fill(id, false, a, b);
  }

  /** Returns a message with three arguments. */
  public String text(int id, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return bound().fill(id, false, a, b, c);
  }

  /** Returns a message with its arguments filled in. */
  public String text(int id, @Nullable Object... arguments) {
    return bound().fill(id, false, arguments);
  }

  /** Returns a message whose only argument is a whole count. */
  public String counted(int id, long count) {
    Catalog bound = bound();
    ResolvedMessage found = bound.findUnlessReported(id);
    String text =
        found == null ? null : TypedCall.quickText(found, count, requireNonNull(bound.requested));
    return text != null ? text : bound.fill(id, false, count);
  }

  /** Returns a message with a whole count and one more argument. */
  public String counted(int id, long count, @Nullable Object b) {
    return bound().fill(id, false, count, b);
  }

  /** Returns markup with its arguments escaped and filled in. */
  public Html html(int id, @Nullable Object... arguments) {
    return Html.trusted(bound().fill(id, true, arguments));
  }

  /** Returns a list of texts with their arguments filled in. */
  public List<String> list(int id, @Nullable Object... arguments) {
    return bound().call(id, false, arguments).list();
  }

  /** Returns a list of markup with its arguments escaped and filled in. */
  public List<Html> htmlList(int id, @Nullable Object... arguments) {
    return bound().call(id, true, arguments).list().stream().map(Html::trusted).toList();
  }

  String fill(int id, boolean html, @Nullable Object... arguments) {
    ResolvedMessage found = findUnlessReported(id);
    String text =
        found == null
            ? null
            : TypedCall.quickText(found, arguments, html, requireNonNull(requested));
    return text != null ? text : call(id, html, arguments).text();
  }

  TypedCall call(int id, boolean html, @Nullable Object[] arguments) {
    return new TypedCall(requested(), table(), id, html, arguments);
  }

  /** Returns a key's message, or null if it is missing or is a fallback that must be reported. */
  @Nullable ResolvedMessage findUnlessReported(int id) {
    ResolvedMessage found = table().get(id);
    return found == null || (found.foreign() && Problems.reportsFallback()) ? null : found;
  }

  /** This catalogue, bound to the current locale unless it is bound already. */
  Catalog bound() {
    return requested != null ? this : LocaleScope.currentView(state);
  }

  /** The locale's table, which is made anew once the catalogue's state has been replaced. */
  Table table() {
    Table known = table;
    Snapshot snapshot = state.snapshot();
    if (known == null || known.snapshot() != snapshot) {
      known = snapshot.table(tag(), FallbackDepth.ALL);
      table = known;
    }
    return known;
  }

  /** The table of the whole chain, or that of the locale alone. */
  Table table(FallbackDepth depth) {
    if (depth == FallbackDepth.ALL) {
      return table();
    }
    Table known = exactTable;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = state.snapshot().table(tag(), FallbackDepth.LOCALE);
      exactTable = known;
    }
    return known;
  }

  LocaleData data() {
    return requested().data();
  }

  CatalogState<?> state() {
    return state;
  }

  Overrides overrides() {
    return state.overrides();
  }

  Tag tag() {
    return requested().tag();
  }

  RequestedLocale requested() {
    return requireNonNull(bound().requested);
  }

  Locale locale() {
    return tag().toLocale();
  }

  /** The shared state, with the public objects that give access to it. */
  private static final class State extends CatalogState<Catalog> {
    private final @Nullable FormatMethods methods;
    private @Nullable Overrides overrides;

    State(CompiledCatalog compiled, @Nullable FormatMethods methods) {
      super(compiled);
      this.methods = methods;
    }

    @Override
    public @Nullable FormatMethods methods() {
      return methods;
    }

    @Override
    protected Catalog newView(Tag tag) {
      return new Catalog(this, tag);
    }

    synchronized Overrides overrides() {
      if (overrides == null) {
        overrides = new Overrides(this);
      }
      return overrides;
    }
  }
}
