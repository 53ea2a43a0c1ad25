package dev.phrasebook.internal.message;

import java.util.Map;
import java.util.function.UnaryOperator;

/** Stands for another key, which is looked up in the requested locale. */
public record Link(String target) implements Message {
  @Override
  public Link bind(Signature signature) {
    return this;
  }

  @Override
  public Link map(UnaryOperator<Template> change) {
    return this;
  }

  @Override
  public Map<String, Template> texts() {
    return Map.of();
  }
}
