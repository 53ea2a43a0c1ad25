package dev.phrasebook.processor.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.processor.write.CatalogWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What the default locale and the templates require of a translation. A cached translation is
 * checked again when the requirements of its keys change.
 *
 * @param hashes for each key and namespace, a hash of its requirements
 */
public record KeyRequirements(Map<String, Long> hashes) {
  /** Stands for the default locale's links, each of which may lead to any key of a translation. */
  private static final String LINKS = ".links";

  /** Stands for the default locale's files, whose comments and line numbers are in the source. */
  private static final String FILES = ".files";

  private static final Pattern PROSE = Pattern.compile("[\\p{L}\\p{M}\\d\\s.,:;!?'\"()/-]++");

  /**
   * Collects the requirements of a build.
   *
   * @param catalog with the exposures that templates need
   * @param files the hashes of the default locale's files
   */
  public static KeyRequirements of(
      CheckedCatalog catalog, TemplateNeeds needs, Map<Path, Long> files) {
    Tag locale = catalog.settings().defaultLocale();
    ContentHash hash = new ContentHash();
    Map<String, Long> hashes = new HashMap<>();
    BiConsumer<String, byte[]> add =
        (key, bytes) -> {
          hash.reset();
          hash.add(Long.toString(hashes.getOrDefault(key, 0L)));
          hash.update(bytes);
          hashes.put(key, hash.getValue());
        };
    Set<String> namespaces = new HashSet<>(Set.of(""));
    for (Signature signature : catalog.signatures().all()) {
      String key = signature.key();
      Message own = requireNonNull(catalog.of(locale).get(key)).message();
      Definition end = own instanceof Link ? catalog.endOf(locale, key) : null;
      add.accept(
          key,
          CatalogWriter.encode(
              signature,
              isProse(signature, own)
                  ? List.of()
                  : end == null ? List.of(own) : List.of(own, end.message())));
      if (own instanceof Link link) {
        add.accept(LINKS, bytes(List.of(key, link.target())));
      }
      for (String above = Keys.parent(key); namespaces.add(above); above = Keys.parent(above)) {
        add.accept(above, bytes("namespace"));
      }
    }
    needs.exposures().forEach((key, places) -> add.accept(key, bytes(places)));
    needs.unsupplied().forEach((key, names) -> add.accept(key, bytes(names)));
    add.accept(FILES, bytes(new TreeMap<>(files)));
    return new KeyRequirements(hashes);
  }

  /** No check compares a translation with plain words, so rewording them outdates nothing. */
  private static boolean isProse(Signature signature, Message message) {
    return !signature.isHtml()
        && signature.exposures().isEmpty()
        && message instanceof Template text
        && PROSE.matcher(text.source()).matches()
        && !text.source().contains("''"); // It allows a translation to have them too.
  }

  private static byte[] bytes(Object value) {
    return value.toString().getBytes(UTF_8);
  }

  /**
   * Returns a test of whether a translation that was checked against earlier requirements is stale.
   */
  public Predicate<ReusableOutput.Translation> outdates(KeyRequirements earlier) {
    Set<String> changed = new HashSet<>(hashes.keySet());
    changed.addAll(earlier.hashes.keySet());
    changed.removeIf(key -> Objects.equals(hashes.get(key), earlier.hashes.get(key)));
    if (changed.isEmpty()) {
      return translation -> false;
    }
    for (String key : List.copyOf(changed)) {
      if (Keys.last(key)
          .equals(PluralForm.OTHER.key())) { // The forms beside it may show its count.
        for (PluralForm form : PluralForm.values()) {
          changed.add(Keys.join(Keys.parent(key), form.key()));
        }
      }
    }
    Set<String> clear = new HashSet<>(Set.of(""));
    return translation ->
        translation.needsAllKeys()
            || changed.contains(LINKS)
            || meets(translation.keys().keys(), changed, clear)
            || meets(translation.keys().otherPaths(), changed, clear);
  }

  /**
   * Whether any path is, or lies below, a changed one.
   *
   * @param clear the paths known not to, which this adds to
   */
  private static boolean meets(List<String> paths, Set<String> changed, Set<String> clear) {
    for (String path : paths) {
      for (String each = path; !clear.contains(each); each = Keys.parent(each)) {
        if (changed.contains(each)) {
          return true;
        }
      }
      clear.add(path);
    }
    return false;
  }
}
