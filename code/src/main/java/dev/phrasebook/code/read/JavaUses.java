package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * All that some Java code does with catalogues.
 *
 * @param reader answers further questions
 * @param generatedNames each call of a generated method, and each name of a generated type or
 *     constant
 * @param unresolved the calls and method references that the compiler could not resolve, or whose
 *     generated class is not among the known ones
 */
public record JavaUses(
    JavaReader reader,
    List<Lookup> lookups,
    List<Arrival> arrivals,
    List<TypedCall> typedCalls,
    List<TreePath> generatedNames,
    List<TreePath> unresolved,
    List<WrittenString> strings,
    List<BundleLoad> bundles) {

  /** Records the keys of one catalogue that the code may use. */
  public void addTo(KeyUsage usage, Set<String> classNames) {
    reader.mentions().addTo(usage);
    typedCalls.stream()
        .filter(call -> classNames.contains(call.className()))
        .forEach(call -> usage.key(call.key()));
    for (Lookup lookup : lookups) {
      Provider provider = lookup.demand().provider();
      boolean isOwn =
          provider.kind() == Provider.Kind.CATALOG
              ? classNames.contains(provider.name())
              : provider.kind() != Provider.Kind.TRANSLATOR;
      Consumer<KeyUse> add = isOwn ? usage::add : usage::addInAnyScope;
      String key = (isOwn ? provider.scope() : "") + lookup.key().start();
      Need need = lookup.demand().need();
      if (need == Need.SCOPE && isOwn) {
        continue;
      }
      if (!lookup.key().whole()) {
        add.accept(KeyUse.possible(key, KeyUse.Kind.PREFIX));
        continue;
      }
      key = Keys.normalize(key);
      add.accept(KeyUse.possible(key, KeyUse.Kind.OPTIONAL));
      // With a count, a namespace that has a plural's forms is one.
      if (need == Need.TREE
          || need == Need.CODE
          || need == Need.SCOPE
          || usage.index().has(key + ".other")) {
        add.accept(KeyUse.possible(key.isEmpty() ? "" : key + ".", KeyUse.Kind.PREFIX));
      }
    }
  }
}
