package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Collects possible uses of keys, and finds the unused ones. In doubt, a key counts as used. */
public final class KeyUsage {
  private static final List<String> MODEL_NAMESPACES =
      List.of("activerecord.", "activemodel.", "attributes.", "enums.", "errors.");

  private final KeyIndex index;
  private final Policy policy;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> prefixes = new HashSet<>();
  private final Set<String> suffixes = new HashSet<>();
  private final Set<String> scopedPrefixes = new HashSet<>();
  private final SpringKeys spring = new SpringKeys();
  private final EnumKeys enums = new EnumKeys();

  /** Starts with no uses. */
  public KeyUsage(KeyIndex index, Policy policy) {
    this.index = index;
    this.policy = policy;
  }

  /** Records a use of a whole key, or of one of its forms. */
  public void key(String key) {
    keys.add(key);
    index.ownerOf(key).ifPresent(keys::add);
  }

  /** Records the start of a computed key. An empty one is ignored. */
  public void prefix(String start) {
    if (!start.isEmpty()) {
      prefixes.add(start);
      index.ownerOf(Keys.parent(start + "*")).ifPresent(keys::add);
    }
  }

  /** Records the end of a computed key, such as {@code .title}. */
  public void suffix(String end) {
    suffixes.add(end);
  }

  /** Records a use from the catalogue's root. */
  public void add(KeyUse use) {
    if (use.kind() == KeyUse.Kind.PREFIX) {
      prefix(use.key());
    } else {
      key(use.key());
    }
  }

  /** Records a use from a scope that could be any namespace. */
  public void addInAnyScope(KeyUse use) {
    add(use);
    if (use.kind() != KeyUse.Kind.PREFIX) {
      suffix("." + use.key());
    } else if (!use.key().isEmpty()) {
      scopedPrefixes.add(use.key());
    }
  }

  /** Records a call of {@code Models}, which makes keys from the names of classes. */
  public void models() {
    prefixes.addAll(MODEL_NAMESPACES);
  }

  /** The codes and fields from which Spring makes keys. */
  public SpringKeys spring() {
    return spring;
  }

  /** The enums from which code may make keys. */
  public EnumKeys enums() {
    return enums;
  }

  /** The catalogue's keys. */
  public KeyIndex index() {
    return index;
  }

  /** Whether a use could name this very path, or the settings say to take it as used. */
  public boolean reaches(String path) {
    return keys.contains(path)
        || startsWithAny(path, prefixes)
        || IntStream.range(0, path.length())
            .anyMatch(
                at ->
                    suffixes.contains(path.substring(at))
                        || (path.charAt(at) == '.'
                            && startsWithAny(path.substring(at + 1), scopedPrefixes)))
        || spring.asksFor(path)
        || enums.couldBuild(path)
        || Coverage.isReadByFormats(path)
        || policy.ignores(Check.UNUSED_KEY, index.defaultLocale(), path);
  }

  private static boolean startsWithAny(String path, Set<String> starts) {
    return IntStream.rangeClosed(1, path.length())
        .anyMatch(end -> starts.contains(path.substring(0, end)));
  }

  /** The default locale's keys that no use reaches, not even through a link in any locale. */
  public List<String> unused() {
    Set<String> originals = index.forms().keySet();
    Set<String> used = index.reachableFrom(originals.stream().filter(this::isNamed).toList());
    return originals.stream().filter(key -> !used.contains(key)).toList();
  }

  private boolean isNamed(String key) {
    List<String> forms = index.forms().getOrDefault(key, List.of());
    return reaches(key) || forms.stream().anyMatch(form -> reaches(Keys.join(key, form)));
  }
}
