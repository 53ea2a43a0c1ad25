package dev.phrasebook;

import dev.phrasebook.internal.catalog.Match;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.format.MessageFormatWriter;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A translator's texts as a resource bundle. It keeps nothing, so that it follows overrides. */
final class TranslatorBundle extends ResourceBundle {
  private final Catalog catalog;
  private final String scope;

  private TranslatorBundle(Catalog catalog, String scope, @Nullable ResourceBundle rest) {
    this.catalog = catalog;
    this.scope = scope;
    parent = rest;
  }

  /** Returns the supertype, so that a program that asks for no bundle does not load this class. */
  static ResourceBundle of(Catalog catalog, String scope, @Nullable ResourceBundle rest) {
    return new TranslatorBundle(catalog, scope, rest);
  }

  @Override
  public Locale getLocale() {
    return catalog.locale();
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    Catalog bound = catalog.bound();
    String normal = Keys.normalize(key);
    Match match = Match.best(bound.table(), List.of(Keys.join(scope, normal)), false);
    // "Save..." finds the catalogue's "Save", unless it is a key of its own in the rest.
    if (match == null || (!normal.equals(key) && isInRest(key))) {
      return null;
    }
    Lookup lookup = new Lookup(bound, "", match.key());
    if (match.found().message() instanceof Items list) {
      String[] items = new String[list.items().size()];
      for (int i = 0; i < items.length; i++) {
        items[i] = getString(key + "." + i);
      }
      return items;
    }
    if (!lookup.placeholders().isEmpty()) {
      return new MessageFormatWriter(bound.table()).write(match.found(), lookup.positions());
    }
    // A caller formats a key that has parameters, even where a translation shows none of them.
    boolean isFormatted =
        !lookup.positions().isEmpty()
            || bound.table().snapshot().settings().flags().contains(Flag.ALWAYS_USE_MESSAGE_FORMAT);
    return isFormatted ? MessageFormatWriter.literal(lookup.text()) : lookup.text();
  }

  private boolean isInRest(String key) {
    return parent != null && parent.containsKey(key);
  }

  @Override
  public boolean containsKey(String key) {
    return handleGetObject(key) != null || isInRest(key);
  }

  /** Lists are named by their items and selects by their cases, so that each key gives a string. */
  @Override
  public Set<String> keySet() {
    Table table = catalog.bound().table();
    Set<String> keys = new LinkedHashSet<>();
    for (String key : table.keysUnder(scope)) {
      String name = Keys.normalize(key.substring(scope.length()));
      Message message = Objects.requireNonNull(table.find(key)).message();
      if (message instanceof Select select) {
        select.cases().keySet().forEach(each -> keys.add(Keys.join(name, each)));
      } else if (message instanceof Items) {
        message.texts().keySet().forEach(each -> keys.add(Keys.join(name, each)));
      } else {
        keys.add(name);
      }
    }
    if (parent != null) {
      keys.addAll(parent.keySet());
    }
    return keys;
  }

  @Override
  public Enumeration<String> getKeys() {
    return Collections.enumeration(keySet());
  }
}
