package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Template;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one locale adds to a {@link KeyIndex}.
 *
 * @param keys the keys of its messages that passed the checks, in their order
 * @param otherPaths where it has a broken message, or a form of any message
 * @param links for each valid link, the key of the message that it resolves to
 * @param listSizes the number of items in each list
 * @param hasLinks whether it has any link, valid or not
 */
public record LocaleKeys(
    List<String> keys,
    List<String> otherPaths,
    Map<String, String> links,
    Map<String, Integer> listSizes,
    boolean hasLinks) {

  /** Indexes a locale's messages, and its tree if that is given. */
  public static LocaleKeys of(CheckedCatalog catalog, Tag locale, Entry.@Nullable Group root) {
    Gatherer gatherer = new Gatherer(catalog.signatures(), catalog.of(locale));
    catalog.of(locale).forEach(gatherer::addMessage);
    boolean hasLinks = root != null && gatherer.addEntry("", root);
    return new LocaleKeys(
        List.copyOf(catalog.of(locale).keySet()),
        List.copyOf(gatherer.paths),
        gatherer.links,
        gatherer.listSizes,
        hasLinks);
  }

  private static final class Gatherer {
    private final Signatures signatures;
    private final Map<String, Definition> messages;
    private final Set<String> paths = new LinkedHashSet<>();
    private final Map<String, String> links = new LinkedHashMap<>();
    private final Map<String, Integer> listSizes = new LinkedHashMap<>();

    Gatherer(Signatures signatures, Map<String, Definition> messages) {
      this.signatures = signatures;
      this.messages = messages;
    }

    void addMessage(String key, Definition definition) {
      if (definition.message() instanceof Link link) {
        links.put(key, signatures.ownerOf(link.target()).orElse(link.target()));
      } else if (!(definition.message() instanceof Template)) {
        for (String form : definition.message().texts().keySet()) {
          for (String part = form; !part.isEmpty(); part = Keys.parent(part)) {
            paths.add(Keys.join(key, part));
          }
        }
      }
    }

    /** Returns whether the entry is or holds a link. */
    boolean addEntry(String path, Entry entry) {
      if (entry instanceof Entry.Group group) {
        boolean hasLinks = false;
        for (Map.Entry<String, Entry> child : group.children().entrySet()) {
          hasLinks |= addEntry(Keys.join(path, child.getKey()), child.getValue());
        }
        return hasLinks;
      }
      if (!messages.containsKey(path)) {
        paths.add(path);
      }
      if (entry instanceof Entry.Sequence list) {
        listSizes.put(path, list.items().size());
      }
      return entry instanceof Entry.Reference;
    }
  }
}
