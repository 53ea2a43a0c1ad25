package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import org.jspecify.annotations.Nullable;

/** What the readers of one top-level class share. */
record ClassContext(
    Callees callees,
    Constants constants,
    Origins origins,
    WrittenArguments arguments,
    Lookups lookups,
    Mentions mentions) {

  /** Notes a place that takes a key for Spring, which asks all catalogues and bundles. */
  void lookup(TreePath call, TreePath place, Need need, CallArguments given) {
    lookups.add(
        new Lookup(call, place, constants.text(place), new Demand(need, Provider.ANY, given)),
        origins.ofText(place),
        null);
  }

  /**
   * Notes a place that takes a key for a translator or a bundle, whose own origin may be far away.
   */
  void lookup(TreePath call, TreePath place, Demand demand, @Nullable TreePath provider) {
    lookups.add(
        new Lookup(call, place, constants.text(place), demand),
        origins.ofText(place),
        provider == null ? null : origins.ofProvider(provider, Affixes.NONE));
  }

  /**
   * Notes a place that takes a string, without looking it up itself.
   *
   * @param settled whether what arrives needs no further check
   */
  void sink(TreePath place, Need need, boolean settled) {
    lookups.sink(place, origins.ofText(place), Demand.of(need), settled);
  }
}
