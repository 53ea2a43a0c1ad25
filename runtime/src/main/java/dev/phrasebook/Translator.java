package dev.phrasebook;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.call.KeyedCall;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.live.RecordReader;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/**
 * Looks up keys that are known only at run time. It has the plurals, fallback and escaping of the
 * generated methods. It is immutable, and follows the current locale unless it came from {@code
 * Messages.in(…)}.
 *
 * <pre>{@code
 * Translator t = Messages.translator();
 * t.translate("status." + order.status());
 * t.translate("greeting", Map.of("name", name));
 * t.lookup("titles." + page).orKey("titles.default").orText("Shop").text();
 * }</pre>
 *
 * <p>A missing key or argument goes to the {@link ProblemHandler}, and the call returns the key.
 */
public final class Translator {
  private final Catalog catalog;
  private final String scope;

  Translator(Catalog catalog, String scope) {
    this.catalog = catalog;
    this.scope = scope;
  }

  /** Returns the text of a dotted key. */
  public String translate(String key) {
    return translate(key, Map.of());
  }

  /**
   * Returns the text of a dotted key, with its arguments filled in. {@code count} picks a plural's
   * form. A value that is a {@link Supplier} is computed only if the text needs it.
   */
  public String translate(String key, Map<String, ?> args) {
    Catalog bound = catalog.bound();
    String whole = Keys.join(scope, key);
    ResolvedMessage found = bound.table().find(whole);
    return found == null
        ? lookup(key).with(args).text()
        : new KeyedCall(bound.requested(), whole, Keys.isHtml(whole), args, List.of(), false)
            .text(found);
  }

  /** Returns the texts of several keys, in their order. */
  public List<String> translateAll(List<String> keys, Map<String, ?> args) {
    return keys.stream().map(key -> translate(key, args)).toList();
  }

  /** Starts a lookup that can have defaults, be strict, or give more than one text. */
  public Lookup lookup(String key) {
    return new Lookup(catalog, scope, key);
  }

  /** Whether the locale or one of its fallbacks has this message or namespace. */
  public boolean exists(String key) {
    return lookup(key).exists();
  }

  /** Returns a translator for the keys below a namespace, which is Rails' lazy lookup. */
  public Translator scope(String namespace) {
    return new Translator(catalog, Keys.join(scope, Keys.normalize(namespace)));
  }

  /** Returns this translator bound to a locale. */
  public Translator in(Locale locale) {
    return new Translator(catalog.in(locale), scope);
  }

  /** The locale that a call would use now. */
  public Locale locale() {
    return catalog.locale();
  }

  /** Dates, numbers, lists, spans of time and transliteration, in this translator's locale. */
  public Formats formats() {
    return new Formats(catalog, Map.of());
  }

  /** The names of classes, attributes and enum constants, in this translator's locale. */
  public Models models() {
    return new Models(new Translator(catalog, ""));
  }

  /**
   * Returns these texts for code that takes only a resource bundle. A message without arguments
   * comes as it is, and any other as a {@link java.text.MessageFormat} pattern whose arguments are
   * in the order of {@link Lookup#positions()}. A plural is a {@code choice}. Each call reads the
   * present overrides, and the current locale unless this translator is bound to one.
   *
   * <p>With the setting {@code always_use_message_format}, every text is a pattern.
   */
  public ResourceBundle bundle() {
    return TranslatorBundle.of(catalog, scope, null);
  }

  /**
   * Returns {@link #bundle()} with another bundle behind it, for the keys that the catalogue lacks.
   * That one keeps its own locale, and is asked without this translator's scope.
   *
   * <pre>{@code Messages.translator().bundle(ResourceBundle.getBundle("texts"))}</pre>
   */
  public ResourceBundle bundle(ResourceBundle rest) {
    return TranslatorBundle.of(catalog, scope, requireNonNull(rest, "rest"));
  }

  /** The catalogue's locales. */
  public Locales locales() {
    return new Locales(catalog.state());
  }

  /** The texts that are served in front of the catalogue's compiled ones, in all locales. */
  public Overrides overrides() {
    return catalog.overrides();
  }

  /** Returns a store's translated content of records, in this translator's locale. */
  public Records records(RecordStore store) {
    return new Records(catalog, store, new RecordReader(store));
  }
}
