package dev.phrasebook.internal.format;

import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.Cldr;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What formats read from a catalogue, for one locale. Data such as month names and separators must
 * be of the locale's own language, while words may fall back as any message does.
 */
public final class LocaleData {
  /** Each with one of its regions. */
  private static final Map<String, String> JDK_LANGUAGES = new HashMap<>();

  static {
    for (Locale locale : DecimalFormatSymbols.getAvailableLocales()) {
      JDK_LANGUAGES.merge(
          locale.getLanguage(),
          locale.getCountry(),
          BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
  }

  private final Table own;
  private final Table all;
  private final Table ofConnectors;
  private final Tag tag;
  private final Locale jdk;

  /** By {@link ValueFormat} or {@link Currency}. Threads may race to prepare equal ones. */
  private final Map<Object, ValueFormatter> formatters = new ConcurrentHashMap<>();

  private @Nullable ListFormatter lists;

  /** Starts on a locale. One that the JDK does not know has only its fallbacks to go by. */
  public LocaleData(Snapshot snapshot, Tag tag) {
    boolean pseudo = snapshot.isPseudo(tag);
    this.tag = pseudo ? snapshot.settings().defaultLocale() : tag;
    Locale locale = this.tag.toLocale();
    boolean known = isKnownToJdk(locale);
    all = snapshot.table(tag, FallbackDepth.ALL);
    own = known ? snapshot.table(tag, FallbackDepth.LANGUAGE) : all;
    jdk = known ? locale : Locale.US;
    ofConnectors = pseudo || !Cldr.hasData(tag) ? all : snapshot.table(tag, FallbackDepth.LANGUAGE);
  }

  /** Returns the formatter of any format but a list, or money whose currency the caller gives. */
  public ValueFormatter formatter(ValueFormat format) {
    ValueFormatter formatter = formatters.get(format);
    if (formatter == null) {
      formatter = prepare(format);
      formatters.put(format, formatter);
    }
    return formatter;
  }

  private ValueFormatter prepare(ValueFormat format) {
    String option = format.option();
    return switch (format.kind()) {
      case NUMBER ->
          new NumberFormatter(
              "",
              option.isEmpty() ? NumberFormatter.ALL_DECIMALS : Integer.parseInt(option),
              "",
              this);
      case PERCENT ->
          new NumberFormatter(
              "percentage", option.isEmpty() ? 0 : Integer.parseInt(option), "", this);
      case CURRENCY -> money(option);
      case DATE, TIME ->
          new Dates(
              option.isEmpty() ? "default" : option, format.kind() == ValueFormat.Kind.DATE, this);
      case AUTO -> new AutoFormatter(this);
      case LIST -> throw new IllegalArgumentException("A list has no formatter");
    };
  }

  private ValueFormatter money(String code) {
    try {
      return money(Currency.getInstance(code));
    } catch (IllegalArgumentException knownOnlyToTheJdkOfTheBuild) {
      return new NumberFormatter("currency", 2, code, this);
    }
  }

  /** Returns the formatter of amounts in a currency, with its own sign and decimals. */
  public ValueFormatter money(Currency currency) {
    ValueFormatter formatter = formatters.get(currency);
    if (formatter == null) {
      // Gold and the like have -1 for their decimals, which shows all.
      formatter =
          new NumberFormatter(
              "currency", currency.getDefaultFractionDigits(), currency.getSymbol(jdk), this);
      formatters.put(currency, formatter);
    }
    return formatter;
  }

  /** Joins items as a sentence does. For markup, all is escaped but items that are markup. */
  public String list(Collection<?> items, boolean html) {
    ListFormatter formatter = lists;
    if (formatter == null) {
      formatter = new ListFormatter(this);
      lists = formatter;
    }
    return formatter.format(items, html);
  }

  /** Whether the JDK has data for a locale's language. */
  public static boolean isKnownToJdk(Locale locale) {
    return !locale.getLanguage().isEmpty() && JDK_LANGUAGES.containsKey(locale.getLanguage());
  }

  /** Returns the region of a language that has just one. */
  static String onlyRegion(String language) {
    return JDK_LANGUAGES.getOrDefault(language, "");
  }

  /** The state of the catalogue that this was made from. */
  public Snapshot snapshot() {
    return all.snapshot();
  }

  /** The locale to ask CLDR for. */
  Tag tag() {
    return tag;
  }

  /** The locale to ask the JDK for. */
  Locale jdk() {
    return jdk;
  }

  /** Returns a value as it was written in the locale's own language, or null. */
  @Nullable String own(String key) {
    return source(find(own, key));
  }

  /** Returns a value as it was written in any locale of the chain, or null. */
  @Nullable String any(String key) {
    return source(find(all, key));
  }

  /** Returns a connector of lists. Another language's serves only where CLDR has none. */
  @Nullable String connector(String name) {
    return words(ofConnectors, "support.array." + name + "_connector", 0);
  }

  /** How many locales of the own language come before the one with a key; all if none has it. */
  int distanceTo(String key) {
    ResolvedMessage found = find(own, key);
    return found == null ? Integer.MAX_VALUE : own.distanceTo(found);
  }

  /** Whether the locale's own language has a key. */
  boolean owns(String key) {
    return own.find(key) != null;
  }

  /** Passes over a blank that cannot be meant, as a blank delimiter or unit can. */
  private static @Nullable ResolvedMessage find(Table table, String key) {
    ResolvedMessage found = table.find(key);
    String text = source(found);
    boolean needsText =
        key.endsWith("format") || key.endsWith(".separator") || key.contains(".formats.");
    return text != null && needsText && text.isBlank() ? null : found;
  }

  private static @Nullable String source(@Nullable ResolvedMessage found) {
    return found != null && found.message() instanceof Template text ? text.source() : null;
  }

  /** Returns an item of a list in the locale's own language, counted from the end, or null. */
  @Nullable String ownItem(String key, int fromEnd, int size) {
    ResolvedMessage found = own.find(key);
    if (found != null && found.message() instanceof Items list && list.items().size() >= size) {
      // Rails' lists of months start with an empty item, which people sometimes leave out.
      String item = list.items().get(list.items().size() - 1 - fromEnd).source();
      return item.isBlank() ? null : item;
    }
    return null;
  }

  /** Returns a message in the form for a count, or null. */
  @Nullable String words(String key, Number count) {
    return words(all, key, count);
  }

  private static @Nullable String words(Table table, String key, Number count) {
    for (ResolvedMessage found = table.find(key); found != null; found = found.next()) {
      Message message = found.message();
      if (message instanceof Plural plural) {
        message = plural.get(plural.formFor(found.origin().rule(), count));
      }
      if (message instanceof Template text && Set.of(Plural.COUNT).containsAll(text.names())) {
        return text.fill(placeholder -> placeholder.show(count));
      }
    }
    return null;
  }
}
