package dev.phrasebook.internal.state;

/**
 * Lets Phrasebook's other modules reach a catalogue's state from a type of the API, which gains no
 * member by it. See {@link CatalogState#of}.
 */
public abstract class StateHolder {
  final CatalogState<?> held;

  /** Takes the state of the catalogue that the subclass belongs to. */
  protected StateHolder(CatalogState<?> held) {
    this.held = held;
  }
}
