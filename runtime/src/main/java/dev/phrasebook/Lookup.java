package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.call.Call;
import dev.phrasebook.internal.call.KeyedCall;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.Match;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A request for a key. It is immutable: each option returns a new lookup, and the catalogue is read
 * when a result is asked for.
 *
 * <pre>{@code
 * t.lookup("errors." + code).with("limit", 5).orKey("errors.unknown").strict().text();
 * }</pre>
 *
 * <p>A key may also name one form, case or item of a message: {@code inbox.unread.one}. With a
 * {@code count}, a namespace that has keys such as {@code one} and {@code other} is a plural.
 */
public final class Lookup {
  private final Catalog catalog;
  private final String scope;
  private final List<String> keys;
  private final List<String> defaultTexts;
  private final Map<String, ?> arguments;
  private final FallbackDepth depth;
  private final boolean strict;

  Lookup(Catalog catalog, String scope, String key) {
    this(
        catalog,
        scope,
        List.of(Keys.join(scope, Keys.normalize(key))),
        List.of(),
        Map.of(),
        FallbackDepth.ALL,
        false);
  }

  private Lookup(
      Catalog catalog,
      String scope,
      List<String> keys,
      List<String> defaultTexts,
      Map<String, ?> arguments,
      FallbackDepth depth,
      boolean strict) {
    this.catalog = catalog;
    this.scope = scope;
    this.keys = keys;
    this.defaultTexts = defaultTexts;
    this.arguments = arguments;
    this.depth = depth;
    this.strict = strict;
  }

  /** Adds an argument. A {@link Supplier} is called at most once for a text, if that needs it. */
  public Lookup with(String name, @Nullable Object value) {
    return with(Collections.singletonMap(name, value));
  }

  /** Adds arguments. */
  public Lookup with(Map<String, ?> more) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(arguments);
    all.putAll(more);
    return new Lookup(catalog, scope, keys, defaultTexts, all, depth, strict);
  }

  /**
   * Adds a key, in the same scope, to try if those before it are missing. As in Ruby, each locale
   * is asked for all keys before the next locale is, and a key after a default text is not reached.
   */
  public Lookup orKey(String key) {
    return defaultTexts.isEmpty()
        ? new Lookup(
            catalog,
            scope,
            plus(keys, Keys.join(scope, Keys.normalize(key))),
            defaultTexts,
            arguments,
            depth,
            strict)
        : this;
  }

  /**
   * Adds a text to show if the key or an argument is missing. The problem is still reported. The
   * text may have placeholders, so pass what users typed as an argument.
   */
  public Lookup orText(String text) {
    return new Lookup(catalog, scope, keys, plus(defaultTexts, text), arguments, depth, strict);
  }

  /** Asks only the locale itself. */
  public Lookup withoutFallback() {
    return new Lookup(catalog, scope, keys, defaultTexts, arguments, FallbackDepth.LOCALE, strict);
  }

  /** Makes each fault a {@link TranslationException}, even where there is a default text. */
  public Lookup strict() {
    return new Lookup(catalog, scope, keys, defaultTexts, arguments, depth, true);
  }

  /** Returns the text. For an HTML key that is markup, with the arguments escaped. */
  public String text() {
    return show(Keys.isHtml(keys.get(0)));
  }

  /** Returns markup. The text of a key that is not an HTML key is escaped. */
  public Html html() {
    return Html.trusted(show(true));
  }

  private String show(boolean asMarkup) {
    Catalog bound = catalog.bound();
    Match match = match(bound);
    boolean markup = match == null ? asMarkup : match.html();
    String text = call(bound, match, markup).text(match == null ? null : match.found());
    return asMarkup && !markup ? Html.escape(text).toString() : text;
  }

  /** Returns the items of a list. Any other message gives one item, and so does a failure. */
  public List<String> list() {
    Catalog bound = catalog.bound();
    Match match = match(bound);
    if (match == null || !(match.found().message() instanceof Items items)) {
      return List.of(text());
    }
    List<String> texts = call(bound, match, match.html()).list(match.found(), items);
    return Keys.isHtml(keys.get(0)) && !match.html()
        ? texts.stream().map(text -> Html.escape(text).toString()).toList()
        : texts;
  }

  /**
   * Returns every text below a namespace with the arguments filled in, by its dotted key from
   * there. A list gives an entry for each item. A missing namespace is reported, and is empty.
   */
  public Map<String, String> tree() {
    return subtree(false);
  }

  /** Like {@link #tree()}, but with each form and case as it was written, placeholders included. */
  public Map<String, String> templates() {
    return subtree(true);
  }

  private Map<String, String> subtree(boolean raw) {
    Catalog bound = catalog.bound();
    Table table = bound.table(depth);
    Map<String, String> tree = new LinkedHashMap<>();
    for (int i = 0; i < keys.size() && tree.isEmpty(); i++) {
      String root = keys.get(i);
      Set<String> below = table.keysUnder(root);
      for (String key : below.isEmpty() && table.find(root) != null ? Set.of(root) : below) {
        Message message = requireNonNull(table.find(key)).message();
        Map<String, Template> texts = message.texts();
        for (String form : raw || message instanceof Items ? texts.keySet() : Set.of("")) {
          String whole = Keys.join(key, form);
          tree.put(
              Keys.normalize(whole.substring(root.length())),
              raw
                  ? requireNonNull(texts.get(form)).source()
                  : new Lookup(bound, "", List.of(whole), List.of(), arguments, depth, strict)
                      .text());
        }
      }
    }
    if (tree.isEmpty()) {
      call(bound, null, false).missing();
    }
    return Collections.unmodifiableMap(tree);
  }

  /**
   * Returns the text as it was written, in the form that the arguments pick. Nothing is reported.
   */
  public Optional<String> template() {
    Catalog bound = catalog.bound();
    Match match = match(bound);
    Call call = call(bound, match, false);
    for (ResolvedMessage found = match == null ? null : match.found();
        found != null;
        found = found.next()) {
      Template template = call.choose(found);
      if (template != null) {
        return Optional.of(template.source());
      }
    }
    return Optional.empty();
  }

  /**
   * The names of the arguments that the locale's message needs, its selector and count included.
   */
  public List<String> placeholders() {
    Match match = match(catalog.bound());
    Set<String> names = new LinkedHashSet<>();
    if (match != null) {
      Message message = match.found().message();
      if (message instanceof Select select) {
        names.add(select.selector());
      }
      if (message.plurals().values().stream().anyMatch(plural -> plural.countIndex() >= 0)) {
        names.add(Plural.COUNT);
      }
      for (Template text : message.texts().values()) {
        for (Placeholder placeholder : text.placeholders()) {
          if (!placeholder.isFixedPart()) {
            names.add(placeholder.name());
          }
        }
      }
    }
    return List.copyOf(names);
  }

  /**
   * The names of the generated method's parameters, in order and alike in all locales. For a key
   * without a method, they are its {@link #placeholders()}.
   */
  public List<String> parameters() {
    Signature signature = signature();
    return signature == null ? placeholders() : signature.names();
  }

  /**
   * The names in the order in which an array gives the arguments, as to Spring's {@code
   * MessageSource}. They are the {@link #parameters()}, unless the key declares {@code @positions}.
   */
  public List<String> positions() {
    Signature signature = signature();
    return signature == null ? placeholders() : signature.positions();
  }

  private @Nullable Signature signature() {
    Catalog bound = catalog.bound();
    Match match = match(bound);
    Signatures signatures = bound.table().snapshot().signatures();
    int id = match == null ? -1 : signatures.idOf(match.key());
    return id < 0 ? null : signatures.get(id);
  }

  /** Whether one of the keys is a message or a namespace. Nothing is reported. */
  public boolean exists() {
    Catalog bound = catalog.bound();
    return match(bound) != null
        || keys.stream().anyMatch(key -> !bound.table(depth).keysUnder(key).isEmpty());
  }

  /** Whether one of the keys is a message, as opposed to a namespace. Nothing is reported. */
  public boolean isMessage() {
    return match(catalog.bound()) != null;
  }

  private @Nullable Match match(Catalog bound) {
    return Match.best(bound.table(depth), keys, arguments.containsKey(Plural.COUNT));
  }

  private Call call(Catalog bound, @Nullable Match match, boolean markup) {
    return new KeyedCall(
        bound.requested(),
        match == null ? keys.get(0) : match.key(),
        markup,
        arguments,
        defaultTexts,
        strict);
  }

  private static List<String> plus(List<String> list, String item) {
    List<String> longer = new ArrayList<>(list);
    longer.add(requireNonNull(item));
    return longer;
  }
}
