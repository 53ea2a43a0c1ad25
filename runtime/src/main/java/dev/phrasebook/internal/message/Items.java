package dev.phrasebook.internal.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A list of texts, such as the names of the months. */
public record Items(List<Template> items) implements Message {
  /** Copies the items. */
  public Items {
    items = List.copyOf(items);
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
      texts.put(Integer.toString(texts.size()), item);
    }
    return texts;
  }
}
