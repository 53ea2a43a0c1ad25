package dev.phrasebook.code.read;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Collects the places that take keys, until the flow can tell whom each of them asks. */
final class Lookups {
  /** The provider of the lookup's demand holds only if its origins tell no better. */
  private record Open(Lookup lookup, List<Origin> keys, @Nullable List<Origin> providers) {}

  /** A template does not tell the class of a property, and many classes have a {@code name}. */
  private static final Pattern NAMES_A_KEY = Pattern.compile("(?i)key|code|message|label|title");

  private final Flow flow = new Flow();
  private final Escapes escapes = new Escapes();
  private final Predicate<String> shownAsKey;
  private final List<Open> open = new ArrayList<>();
  private final Set<Tree> places = new HashSet<>();

  Lookups(Predicate<String> shownAsKey) {
    this.shownAsKey = shownAsKey;
  }

  Flow flow() {
    return flow;
  }

  Escapes escapes() {
    return escapes;
  }

  void add(Lookup lookup, List<Origin> keys, @Nullable List<Origin> providers) {
    open.add(new Open(lookup, keys, providers));
    places.add(lookup.place().getLeaf());
    escapes.follow(keys);
  }

  void sink(TreePath place, List<Origin> values, Demand demand, boolean settled) {
    flow.sink(values, demand, settled);
    places.add(place.getLeaf());
    if (demand.need() != Need.OTHER) {
      escapes.follow(values);
    }
  }

  /** Whether an argument was noted as a key, so that it need not be followed into its method. */
  boolean takes(TreePath argument) {
    return places.contains(argument.getLeaf());
  }

  /** Whether a template shows the message whose key is in a variable or property of this name. */
  boolean isShownAsKey(String name) {
    return shownAsKey.test(name);
  }

  void declare(Element variable, TreePath place) {
    escapes.declare(variable);
    String name = variable.getSimpleName().toString();
    if (variable.getKind().isField() && isShownAsKey(name) && NAMES_A_KEY.matcher(name).find()) {
      flow.sink(List.of(new Origin(variable, Affixes.NONE, place)), Demand.of(Need.STORED), false);
    }
  }

  /** Makes a sink of each lookup, once all classes are read. */
  List<Lookup> close() {
    Map<List<?>, Provider> known = new HashMap<>();
    List<Lookup> lookups = new ArrayList<>();
    for (Open each : open) {
      Lookup lookup = each.lookup();
      Demand demand = lookup.demand();
      List<Origin> origins = each.providers();
      Provider provider =
          origins == null
              ? demand.provider()
              : known.computeIfAbsent(
                  List.of(
                      demand.provider(),
                      origins.stream()
                          .map(origin -> Arrays.asList(origin.slot(), origin.affixes()))
                          .toList()),
                  unused -> Provider.of(flow.ends(origins), demand.provider()));
      Need need =
          switch (provider.kind()) {
            case CATALOG, ANY -> demand.need();
            case TRANSLATOR -> demand.need().atMost(Need.LIKELY);
            case BUNDLE, UNKNOWN -> demand.need().atMost(Need.OPTIONAL);
          };
      Lookup closed =
          new Lookup(
              lookup.call(),
              lookup.place(),
              lookup.key(),
              new Demand(need, provider, demand.arguments()));
      lookups.add(closed);
      flow.sink(each.keys(), closed.demand(), closed.isSettled());
    }
    return lookups;
  }
}
