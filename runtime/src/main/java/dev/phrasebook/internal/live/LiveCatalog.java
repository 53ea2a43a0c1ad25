package dev.phrasebook.internal.live;

import dev.phrasebook.internal.state.CatalogState;

/** The part of {@code Overrides} that the editor reads, and that is no part of users' API. */
public abstract class LiveCatalog {
  final CatalogState<?> state;

  /** Stands for whatever a catalogue serves, now and later. */
  protected LiveCatalog(CatalogState<?> state) {
    this.state = state;
  }
}
