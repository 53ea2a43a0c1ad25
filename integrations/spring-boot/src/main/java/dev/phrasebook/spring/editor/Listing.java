package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import java.net.URLEncoder;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Which keys the editor shows. It travels in the address.
 *
 * @param page counted from 1
 * @param history the key whose history is open, or empty
 * @param unknownLanguage what was asked for in vain as a language, or empty
 */
record Listing(
    Locale locale,
    String tag,
    String search,
    Filter filter,
    int page,
    String history,
    String unknownLanguage) {
  static final String UNKNOWN_LANGUAGE =
      "That is no known language. Write a tag such as fr or pt-BR.";

  enum Filter {
    ALL,
    MISSING,
    EDITED
  }

  static Listing of(ServerRequest request, Locales locales) {
    List<String> asked =
        Stream.of("add", "language")
            .map(name -> request.param(name).orElse("").strip())
            .filter(tag -> !tag.isEmpty())
            .toList();
    Locale locale =
        asked.stream()
            .flatMap(tag -> language(tag, locales).stream())
            .findFirst()
            .orElseGet(() -> opening(request, locales));
    String show = request.param("show").orElse("");
    return new Listing(
        locale,
        locales.tag(locale),
        request.param("q").orElse("").strip(),
        Stream.of(Filter.values())
            .filter(each -> each.name().equalsIgnoreCase(show))
            .findFirst()
            .orElse(Filter.ALL),
        request
            .param("page")
            .filter(page -> page.matches("[1-9]\\d{0,5}"))
            .map(Integer::parseInt)
            .orElse(1),
        request.param("history").orElse(""),
        asked.stream().filter(tag -> language(tag, locales).isEmpty()).findFirst().orElse(""));
  }

  /** The language that the person reads the application in, else the one of their browser. */
  private static Locale opening(ServerRequest request, Locales locales) {
    if (request.method().equals(HttpMethod.POST)) {
      return firstTranslation(locales); // Headers must not decide what a script changes.
    }
    return locales
        .find(locales.tag(RequestContextUtils.getLocale(request.servletRequest())))
        .filter(locale -> !locale.equals(locales.defaultLocale()))
        .or(() -> locales.match(request.headers().firstHeader(HttpHeaders.ACCEPT_LANGUAGE)))
        .orElseGet(() -> firstTranslation(locales));
  }

  private static Locale firstTranslation(Locales locales) {
    return locales.available().stream()
        .filter(each -> !each.equals(locales.defaultLocale()))
        .findFirst()
        .orElse(locales.defaultLocale());
  }

  /** Returns an available locale, or a new one of a language that exists. */
  static Optional<Locale> language(String name, Locales locales) {
    String tag = name.replace('_', '-');
    try {
      return locales
          .find(tag)
          .or(
              () ->
                  Optional.of(new Locale.Builder().setLanguageTag(tag).build())
                      .filter(Listing::exists));
    } catch (IllformedLocaleException e) {
      return Optional.empty();
    }
  }

  /** A made-up language could take the place of a route, as a path prefix. */
  private static boolean exists(Locale locale) {
    return !locale.getDisplayLanguage(Locale.ENGLISH).equals(locale.getLanguage());
  }

  boolean shows(Overrides.Entry entry) {
    return switch (filter) {
      case ALL -> true;
      case MISSING -> entry.missing();
      case EDITED -> !entry.stored().isEmpty();
    };
  }

  Listing in(Locale other, Locales locales) {
    return new Listing(other, locales.tag(other), search, filter, 1, "", "");
  }

  Listing with(Filter other, int otherPage) {
    return new Listing(locale, tag, search, other, otherPage, "", "");
  }

  Listing withHistory(String key) {
    return new Listing(locale, tag, search, filter, page, key, "");
  }

  String show() {
    return filter.name().toLowerCase(Locale.ROOT);
  }

  /** Leaves the search to the form's field. */
  String searchAddress(ServerRequest request) {
    String root = request.servletRequest().getContextPath() + Editor.PATH;
    return root + "?language=" + tag + "&show=" + show();
  }

  String address(ServerRequest request) {
    return searchAddress(request)
        + "&q="
        + URLEncoder.encode(search, UTF_8)
        + "&page="
        + page
        + (history.isEmpty() ? "" : "&history=" + URLEncoder.encode(history, UTF_8));
  }
}
