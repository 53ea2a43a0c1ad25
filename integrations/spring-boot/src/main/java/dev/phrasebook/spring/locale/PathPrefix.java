package dev.phrasebook.spring.locale;

import dev.phrasebook.Locales;
import jakarta.servlet.ServletRequest;
import java.util.Optional;

/**
 * The {@code /de} of {@code /de/products}.
 *
 * <p>Whatever guards the application sees the request as if it had come without the prefix: {@link
 * PathPrefixInstaller} has the container take it off. After the last filter, {@link
 * ContextPathFilter} makes it a part of the context path.
 *
 * @param tag the locale's tag as the path spells it
 */
record PathPrefix(String tag) {
  /** Holds the tag. */
  static final String ATTRIBUTE = PathPrefix.class.getName();

  /** The prefix that was taken off a request. */
  static Optional<PathPrefix> of(ServletRequest request) {
    return Optional.ofNullable((String) request.getAttribute(ATTRIBUTE)).map(PathPrefix::new);
  }

  /** The first segment after the context path, if it is a prefix just as it stands. */
  static Optional<PathPrefix> in(String uri, String contextPath, Locales locales) {
    if (!uri.startsWith(contextPath + "/")) {
      return Optional.empty();
    }
    String segment = uri.substring(contextPath.length() + 1).split("[/?#]", 2)[0];
    return named(segment, locales);
  }

  /** Only the build's locales have a prefix, or an edit could take over the path {@code /my}. */
  static Optional<PathPrefix> named(String tag, Locales locales) {
    return tag.matches("[\\w-]+") && locales.isCompiled(tag)
        ? Optional.of(new PathPrefix(tag))
        : Optional.empty();
  }

  String path() {
    return "/" + tag;
  }

  /** Puts the prefix after the context path, with which the address must start. */
  String addTo(String uri, String contextPath) {
    return contextPath + path() + uri.substring(contextPath.length());
  }

  /** Takes the prefix out of an address that has it after the context path. */
  String removeFrom(String uri, String contextPath) {
    String rest = uri.substring(contextPath.length() + path().length());
    return contextPath + (rest.isEmpty() ? "/" : rest);
  }
}
