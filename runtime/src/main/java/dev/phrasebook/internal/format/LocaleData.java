package dev.phrasebook.internal.format;

import dev.phrasebook.Problem;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.Cldr;
import dev.phrasebook.internal.locale.JdkLocales;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.message.ValueFormat.Kind;
import dev.phrasebook.internal.problem.Problems;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What formats read from a catalogue, for one locale. Data such as month names and separators must
 * be of the locale's own language, while words may fall back as any message does.
 */
public final class LocaleData {
  /** In place of a position in a list, for a value that is a text. */
  private static final int NO_ITEM = -1;

  private static final String CONNECTOR = "support.array.two_words_connector";

  private final Table own;
  private final Table all;
  private final Table ofConnectors;
  private final Tag tag;
  private final Locale jdk;
  private final Tag ofCurrency;

  /** The first of the digits that the locale names, as {@code ar-u-nu-arab} does; else ASCII's. */
  private final char zero;

  /** By {@link ValueFormat} or {@link Currency}. Threads may race to prepare equal ones. */
  private final Map<Object, ValueFormatter> formatters = new ConcurrentHashMap<>();

  private @Nullable ListFormatter lists;

  /** Starts on a locale. One that the JDK does not know takes its data from its fallbacks. */
  public LocaleData(Snapshot snapshot, Tag tag) {
    boolean pseudo = snapshot.isPseudo(tag);
    this.tag = pseudo ? snapshot.settings().defaultLocale() : tag;
    Locale locale = this.tag.toLocale();
    JdkLocales.warnIfLeftOut(this.tag);
    boolean known = JdkLocales.hasLanguage(locale);
    all = snapshot.table(tag, FallbackDepth.ALL);
    own = known ? snapshot.table(tag, FallbackDepth.LANGUAGE) : all;
    jdk = known ? JdkLocales.nearest(locale) : Locale.US;
    zero =
        jdk.getUnicodeLocaleType("nu") == null
            ? '0'
            : DecimalFormatSymbols.getInstance(jdk).getZeroDigit();
    ofCurrency = known ? this.tag : Tag.of(Locale.US);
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
    Kind kind = format.kind();
    if (format.takesAnything()) {
      return new AutoFormatter(this, kind == Kind.AUTO);
    } else if (kind == Kind.METHOD) {
      return value -> null; // Only the generated class can call it.
    } else if (kind == Kind.CURRENCY) {
      return money(option);
    } else if (kind == Kind.DATE || kind == Kind.TIME || kind == Kind.CLOCK) {
      return new Dates(option.isEmpty() ? "default" : option, kind, this);
    }
    int decimals = option.isEmpty() ? NumberFormatter.ALL_DECIMALS : Integer.parseInt(option);
    return kind == Kind.PERCENT
        ? new NumberFormatter("percentage", Math.max(0, decimals), "", this)
        : new NumberFormatter("", decimals, "", this);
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
    if (Problems.reportsFallback()
        && items.size() > 1
        && !Cldr.hasData(tag)
        && words(all, CONNECTOR, 0, true) == null) {
      english(CONNECTOR, " and ");
    }
    return formatter.format(items, html);
  }

  /** Returns a number or a date in the digits that the locale names. */
  String inNamedDigits(String text) {
    if (zero == '0') {
      return text;
    }
    char[] named = text.toCharArray();
    for (int i = 0; i < named.length; i++) {
      if (named[i] >= '0' && named[i] <= '9') {
        named[i] = (char) (zero + named[i] - '0');
      }
    }
    return new String(named);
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

  /** The locale's language with the region whose currency it has, which the JDK may not know. */
  Locale withRegion() {
    String language = jdk.getLanguage();
    String override = jdk.getUnicodeLocaleType("rg");
    String region = override != null ? override.substring(0, 2) : ofCurrency.likelyRegion();
    return new Locale(language, region.isEmpty() ? JdkLocales.onlyRegion(language) : region);
  }

  /** Returns a value as it was written in the locale's own language, or null. */
  @Nullable String own(String key) {
    return text(find(own, key, NO_ITEM), key, NO_ITEM);
  }

  /** Returns a value as it was written in any locale of the chain, or null. */
  @Nullable String any(String key) {
    return text(find(all, key, NO_ITEM), key, NO_ITEM);
  }

  /** Returns a connector of lists. Another language's serves only where CLDR has none. */
  @Nullable String connector(String name) {
    String connector = words(ofConnectors, "support.array." + name, 0, false);
    return "".equals(connector) ? null : connector;
  }

  /** How many locales of the own language come before the one with a key; all if none has it. */
  int distanceTo(String key) {
    ResolvedMessage found = find(own, key, NO_ITEM);
    return found == null ? Integer.MAX_VALUE : own.distanceTo(found);
  }

  /** Whether the locale's own language has a key. */
  boolean owns(String key) {
    return find(own, key, NO_ITEM) != null;
  }

  /** Whether the locale's own language has a key that is a prefix and one of the names. */
  boolean ownsAny(String prefix, List<String> names) {
    for (String name : names) {
      if (owns(prefix + name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns an item of a list of names in the locale's own language; null if that is too short. */
  @Nullable String ownItem(String key, int index, int size) {
    ResolvedMessage found = find(own, key, index);
    return text(found, key, size - 1) == null ? null : text(found, key, index);
  }

  /** Passes over blanks that cannot be meant. An empty delimiter or unit can. */
  private @Nullable ResolvedMessage find(Table table, String key, int index) {
    ResolvedMessage found = table.find(key);
    String text = text(found, key, index);
    boolean needsText =
        index != NO_ITEM
            || key.endsWith("format")
            || key.endsWith(".separator")
            || key.contains(".formats.");
    if (text == null || !text.isBlank() || !needsText) {
      return found;
    }
    for (Tag next : snapshot().chain(tag)) {
      if (table == all || next.isSameLanguage(tag)) {
        found = snapshot().table(next, FallbackDepth.LOCALE).find(key);
        text = text(found, key, index);
        if (text != null && !text.isBlank()) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable String text(@Nullable ResolvedMessage found, String key, int index) {
    Message message = found == null ? null : found.message();
    if (index == NO_ITEM) {
      return message instanceof Template text ? text.source() : null;
    }
    if (!(message instanceof Items list)) {
      return null;
    }
    int position = list.start(key) + index;
    return position < list.items().size() ? list.items().get(position).source() : null;
  }

  /** Returns a message in the form for a count, or null. One of another language is reported. */
  @Nullable String words(String key, Number count) {
    return words(all, key, count, true);
  }

  private @Nullable String words(Table table, String key, Number count, boolean reported) {
    for (ResolvedMessage found = table.find(key); found != null; found = found.next()) {
      Template text = found.form(found.message(), count);
      if (text != null && Set.of(Plural.COUNT).containsAll(text.names())) {
        String words = text.fill(placeholder -> placeholder.show(count));
        return reported && found.foreign() && !words.isEmpty()
            ? borrowed(key, words, found.origin().tag().toString())
            : words;
      }
    }
    return null;
  }

  /** Returns the built-in words for a key, which are reported in any other language. */
  String english(String key, String words) {
    return tag.language().equals("en") ? words : borrowed(key, words, "en");
  }

  private String borrowed(String key, String words, String from) {
    if (!Problems.reportsFallback()) {
      return words;
    }
    Problem problem =
        new Problem(Problem.Kind.FALLBACK, tag.toLocale(), key, words, List.of(), from);
    return Problems.report(problem, Problems.handler()).orElse(words);
  }
}
