package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A list of texts, such as the names of the months. */
public record Items(List<Template> items) implements Message {
  /**
   * An item that is meant to be empty. Its source, which {@link #texts()} hides, tells it from an
   * untranslated one.
   */
  public static final Template EMPTY = new Template("", List.of(), "!!str");

  private static final int MONTHS = 12;

  /** Copies the items. */
  public Items {
    items = List.copyOf(items);
  }

  @Override
  public boolean isPartial() {
    for (Template item : items) {
      if (item.source().isEmpty()) {
        return true;
      }
    }
    return false;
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
      if (items.get(i).source().isEmpty()) {
        filled.set(i, fallback.items.get(i + shift));
      }
    }
    return new Items(filled);
  }

  @Override
  public Items bind(Signature signature) {
    return map(item -> item.bind(signature));
  }

  @Override
  public Items map(UnaryOperator<Template> change) {
    return new Items(items.stream().map(change).toList());
  }

  @Override
  public Map<String, Template> texts() {
    Map<String, Template> texts = new LinkedHashMap<>();
    for (Template item : items) {
      boolean meant = item.head().isEmpty() && EMPTY.source().equals(item.source());
      texts.put(Integer.toString(texts.size()), meant ? Template.parse("") : item);
    }
    return texts;
  }
}
