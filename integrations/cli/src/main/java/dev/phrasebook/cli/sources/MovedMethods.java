package dev.phrasebook.cli.sources;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.code.write.SourceWriter;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What becomes of the generated methods and classes when a key is renamed. A <i>chain</i> is the
 * names of the methods from the class down, with dots between: {@code myCart.title}.
 */
final class MovedMethods {
  private final KeyRename.Result rename;
  private final Accessor.Namespace before;
  private final Accessor.Namespace after;
  private final Map<String, String> chainsByKey;

  /** A scope whose messages move to different scopes has no new chain. */
  private final Map<String, Optional<String>> chains = new HashMap<>();

  private final Set<String> pivots = new HashSet<>();
  private final Map<String, String> twinsAfter;

  MovedMethods(KeyRename.Result rename, Accessor.Namespace before, Accessor.Namespace after) {
    this.rename = rename;
    this.before = before;
    this.after = after;
    chainsByKey = KeyIndex.Scope.of(before).chains();
    Map<String, String> newChains = KeyIndex.Scope.of(after).chains();
    Set<String> remaining = new HashSet<>();
    newChains.values().forEach(chain -> Keys.lineage(Keys.parent(chain)).forEach(remaining::add));
    chainsByKey.forEach(
        (key, old) -> {
          Optional<String> now = Optional.ofNullable(newChains.get(rename.apply(key)));
          chains.put(old, now);
          for (String scope : Keys.lineage(Keys.parent(old)).toList()) {
            String rest = old.substring(scope.length());
            Optional<String> moved =
                remaining.contains(scope)
                    ? Optional.of(scope)
                    : now.filter(chain -> chain.endsWith(rest))
                        .map(chain -> chain.substring(0, chain.length() - rest.length()));
            chains.merge(scope, moved, (a, b) -> a.equals(b) ? a : Optional.empty());
          }
          if (!now.equals(Optional.of(old))) {
            int depth =
                rename.apply(key).equals(key)
                    ? Integer.MAX_VALUE
                    : Keys.split(rename.from()).size();
            pivots.add(String.join(".", Keys.split(old).stream().limit(depth).toList()));
          }
        });
    twinsAfter = twins(after, "");
    twins(before, "")
        .forEach(
            (chain, twin) -> {
              boolean stays = chain(chain).equals(Optional.of(chain));
              if (pivots.contains(chain) || (stays && !keeps(chain, twin))) {
                pivots.add(Keys.join(Keys.parent(chain), twin));
              }
            });
  }

  /** Returns the name of each deprecated twin, by the chain that it stands for. */
  private static Map<String, String> twins(Accessor.Namespace namespace, String above) {
    Map<String, String> twins = new HashMap<>();
    for (Accessor member : namespace.members()) {
      String chain = Keys.join(above, member.name());
      if (member.hasTwin()) {
        twins.put(chain, member.literalName());
      }
      if (member instanceof Accessor.Namespace inner) {
        twins.putAll(twins(inner, chain));
      }
    }
    return twins;
  }

  /** Whether the last method of a chain that stays can still be called by this name. */
  boolean keeps(String chain, String name) {
    return name.equals(Keys.last(chain)) || name.equals(twinsAfter.get(chain));
  }

  /** What a chain becomes; the empty one, of the class itself, stays. */
  Optional<String> chain(String old) {
    return old.isEmpty() ? Optional.of("") : chains.getOrDefault(old, Optional.empty());
  }

  /** The chains whose last method is what the user renames. */
  Set<String> pivots() {
    return pivots;
  }

  /** Each nested class of a generated one, such as {@code Cart.Items}, with what it becomes. */
  Map<String, Optional<String>> nestedClasses(String className) {
    Map<String, String> now = SourceWriter.nestedClasses(className, after);
    Map<String, Optional<String>> classes = new HashMap<>();
    SourceWriter.nestedClasses(className, before)
        .forEach((old, name) -> classes.put(name, chain(old).map(now::get)));
    return classes;
  }

  /**
   * If the renamed key is a case of a select, its constant before and after, as {@code Enum.NAME}.
   */
  Map<String, String> constants(String className) {
    String select = chainsByKey.get(Keys.parent(rename.from()));
    String type = SourceWriter.nestedClasses(className, before).get(select);
    return type == null
        ? Map.of()
        : Map.of(
            type + "." + JavaNames.constant(Keys.last(rename.from())),
            JavaNames.constant(Keys.last(rename.to())));
  }
}
