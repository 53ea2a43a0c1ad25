package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.web.servlet.function.ServerRequest;

/**
 * Which keys the editor shows. It travels in the address.
 *
 * @param page counted from 1
 * @param history the key whose history is open, or empty
 */
record Listing(Locale locale, String tag, String search, Filter filter, int page, String history) {
  enum Filter {
    ALL,
    MISSING,
    EDITED
  }

  static Listing of(ServerRequest request, Locales locales) {
    String tag = request.param("language").orElse("").strip().replace('_', '-');
    Locale locale =
        tag.isEmpty()
            ? firstTranslation(locales)
            : locales.find(tag).orElseGet(() -> newLocale(tag));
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
        request.param("history").orElse(""));
  }

  private static Locale firstTranslation(Locales locales) {
    return locales.available().stream()
        .filter(each -> !each.equals(locales.defaultLocale()))
        .findFirst()
        .orElse(locales.defaultLocale());
  }

  private static Locale newLocale(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      // A made-up language could take the place of a route, as a path prefix.
      if (!locale.getDisplayLanguage(Locale.ENGLISH).equals(locale.getLanguage())) {
        return locale;
      }
    } catch (IllformedLocaleException e) {
      // It gets the same answer as an unknown language.
    }
    throw new IllegalArgumentException(
        "That is no known language. Write a tag such as fr or pt-BR.");
  }

  boolean shows(Overrides.Entry entry) {
    String wanted = search.toLowerCase(Locale.ROOT);
    boolean passes =
        switch (filter) {
          case ALL -> true;
          case MISSING -> entry.missing();
          case EDITED -> !entry.stored().isEmpty();
        };
    return passes
        && Stream.of(List.of(entry.key()), entry.source().values(), entry.texts().values())
            .flatMap(Collection::stream)
            .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted));
  }

  Listing with(Filter other, int otherPage) {
    return new Listing(locale, tag, search, other, otherPage, "");
  }

  Listing withHistory(String key) {
    return new Listing(locale, tag, search, filter, page, key);
  }

  String show() {
    return filter.name().toLowerCase(Locale.ROOT);
  }

  String address(ServerRequest request) {
    return request.servletRequest().getContextPath()
        + Editor.PATH
        + "?language="
        + tag
        + "&show="
        + show()
        + "&q="
        + URLEncoder.encode(search, UTF_8)
        + "&page="
        + page
        + (history.isEmpty() ? "" : "&history=" + URLEncoder.encode(history, UTF_8));
  }
}
