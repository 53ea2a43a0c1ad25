package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A list of texts, such as the names of the months. An empty item is untranslated and falls back.
 *
 * @param meantEmpty the positions of the items that are empty on purpose
 */
public record Items(List<Template> items, Set<Integer> meantEmpty) implements Message {
  private static final int MONTHS = 12;

  /** Copies the items. */
  public Items {
    items = List.copyOf(items);
    meantEmpty = Set.copyOf(meantEmpty);
  }

  /** Makes a list in which no item is empty on purpose. */
  public Items(List<Template> items) {
    this(items, Set.of());
  }

  @Override
  public boolean isPartial() {
    for (int i = 0; i < items.size(); i++) {
      if (isUntranslated(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUntranslated(int position) {
    return items.get(position).source().isEmpty() && !meantEmpty.contains(position);
  }

  /** Where the values start. Rails' months follow an empty item, which people sometimes omit. */
  public int start(String key) {
    return key.endsWith("month_names") && items.size() > MONTHS ? 1 : 0;
  }

  /** Returns this list with each untranslated item taken from another list of the same key. */
  public Items filledFrom(Items fallback, String key) {
    List<Template> filled = new ArrayList<>(items);
    int size = fallback.items.size();
    int shift = Math.min(size, items.size()) == MONTHS ? fallback.start(key) - start(key) : 0;
    for (int i = shift < 0 ? 1 : 0; i < items.size() && i + shift < size; i++) {
      if (isUntranslated(i)) {
        filled.set(i, fallback.items.get(i + shift));
      }
    }
    return new Items(filled, meantEmpty);
  }

  @Override
  public Items bind(Signature signature) {
    return map(item -> item.bind(signature));
  }

  @Override
  public Items map(UnaryOperator<Template> change) {
    return new Items(items.stream().map(change).toList(), meantEmpty);
  }

  @Override
  public Map<String, Template> texts() {
    Map<String, Template> texts = new LinkedHashMap<>();
    for (Template item : items) {
      texts.put(Integer.toString(texts.size()), item);
    }
    return texts;
  }
}
