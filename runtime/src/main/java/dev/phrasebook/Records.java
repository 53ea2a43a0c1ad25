package dev.phrasebook;

import dev.phrasebook.internal.live.RecordReader;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translated content of records, with the fallback that messages have. It is plain text without
 * placeholders, and is read from the store at each call. Keep one instance for a store.
 *
 * <pre>{@code
 * Records records = Messages.translator().records(store);
 * records.in(Locale.GERMAN).put("product", 42, "name", "Teekanne");
 * Map<Long, String> names = records.getAll("product", ids, "name");
 * }</pre>
 *
 * <p>While the store fails, reads give what they gave last, or nothing, and do not throw.
 */
public final class Records {
  private final Catalog catalog;
  private final RecordStore store;
  private final RecordReader reader;

  Records(Catalog catalog, RecordStore store, RecordReader reader) {
    this.catalog = catalog;
    this.store = store;
    this.reader = reader;
  }

  /** Returns these records bound to a locale. */
  public Records in(Locale locale) {
    return new Records(catalog.in(locale), store, reader);
  }

  /** Returns an attribute in the locale, else in the first of its fallbacks that has it. */
  public Optional<String> get(String type, Object id, String attribute) {
    return Optional.ofNullable(getAll(type, List.of(id), attribute).get(id));
  }

  /**
   * Returns an attribute of many records with one read, in their order. Those without are left out.
   */
  public <I> Map<I, String> getAll(String type, Collection<? extends I> ids, String attribute) {
    Map<RecordStore.Field, Map<String, String>> stored =
        reader.read(ids.stream().map(id -> field(type, id, attribute)).distinct().toList());
    LocaleSettings settings = catalog.state().snapshot().settings();
    Set<Tag> locales = new LinkedHashSet<>(settings.locales());
    stored.values().stream()
        .flatMap(texts -> texts.keySet().stream())
        .distinct()
        .sorted()
        .map(Tag::of)
        .forEach(locales::add);
    List<String> chain =
        Fallbacks.chain(catalog.tag(), settings.withLocales(locales)).stream()
            .map(Records::name)
            .toList();
    Map<I, String> found = new LinkedHashMap<>();
    for (I id : ids) {
      Map<String, String> texts = stored.getOrDefault(field(type, id, attribute), Map.of());
      chain.stream()
          .map(texts::get)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(text -> found.put(id, text));
    }
    return found;
  }

  /**
   * Returns the locale's own text, which is what an edit is based on.
   *
   * @throws StoreException if the store fails
   */
  public Optional<String> stored(String type, Object id, String attribute) {
    RecordStore.Field field = field(type, id, attribute);
    return Optional.ofNullable(
        store.read(List.of(field)).getOrDefault(field, Map.of()).get(name(catalog.tag())));
  }

  /**
   * Like {@link #save}, whatever is stored now. Of several at the same moment, the last one wins.
   *
   * @throws StoreException if the store fails
   */
  public void put(String type, Object id, String attribute, @Nullable String text) {
    store.put(field(type, id, attribute), editedLocale(), "".equals(text) ? null : text);
  }

  /**
   * Stores the locale's text. Null or empty text deletes it, so that it falls back.
   *
   * @param basedOn what {@link #stored} gave when the edit began, or null
   * @throws ConflictException if something else is stored by now
   * @throws StoreException if the store fails
   */
  public void save(
      String type, Object id, String attribute, @Nullable String text, @Nullable String basedOn) {
    String locale = editedLocale();
    if (!store.replace(
        field(type, id, attribute),
        locale,
        "".equals(text) ? null : text,
        "".equals(basedOn) ? null : basedOn)) {
      throw new ConflictException("The " + attribute + " of " + type + " " + id + " in " + locale);
    }
  }

  private String editedLocale() {
    String locale = name(catalog.tag());
    if (!Tag.isWellFormed(locale)) {
      throw new IllegalArgumentException(
          "\"" + locale + "\" is no locale. Use one such as de or pt-BR.");
    }
    return locale;
  }

  private static RecordStore.Field field(String type, Object id, String attribute) {
    return new RecordStore.Field(type, id.toString(), attribute);
  }

  private static String name(Tag locale) {
    return locale.inUsualCase().toString();
  }
}
