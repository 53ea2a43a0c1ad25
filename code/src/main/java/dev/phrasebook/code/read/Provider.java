package dev.phrasebook.code.read;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * What a lookup asks.
 *
 * @param name the generated class of a catalogue, or the base name of a bundle; else empty
 * @param scope the namespace in which keys start, with its final dot; or empty
 */
public record Provider(Kind kind, String name, String scope) {
  static final Provider ANY = new Provider(Kind.ANY, "", "");
  static final Provider TRANSLATOR = new Provider(Kind.TRANSLATOR, "", "");
  static final Provider UNKNOWN = new Provider(Kind.UNKNOWN, "", "");

  /** How much is known of it. */
  public enum Kind {
    /** The translator or the bundle of a generated class. */
    CATALOG,
    /** Spring, which asks all catalogues and bundles. */
    ANY,
    /** A translator of any catalogue and scope, such as an injected one. */
    TRANSLATOR,
    /** What {@code ResourceBundle.getBundle} gave. */
    BUNDLE,
    /** A bundle or a {@code MessageSource} that may have texts of its own. */
    UNKNOWN
  }

  /** Returns the one provider that all these ends of the flow stand for, if there is one. */
  static Provider of(List<Origin> ends, Provider otherwise) {
    List<Provider> all = ends.stream().map(end -> of(end, otherwise)).distinct().toList();
    return all.size() == 1 ? all.get(0) : otherwise;
  }

  private static Provider of(Origin end, Provider otherwise) {
    if (!(end.slot() instanceof ExecutableElement method) || !end.affixes().whole()) {
      return otherwise;
    }
    if (Callees.owner(method).equals(BundleCalls.BUNDLE)) {
      return new Provider(Kind.BUNDLE, end.affixes().before(), "");
    }
    Element type = method;
    while (type.getEnclosingElement() instanceof TypeElement outer) {
      type = outer;
    }
    return method.getSimpleName().contentEquals("translator")
        ? new Provider(Kind.CATALOG, type.toString(), end.affixes().after())
        : otherwise;
  }
}
