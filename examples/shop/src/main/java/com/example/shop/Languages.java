package com.example.shop;

import dev.phrasebook.Locales;
import dev.phrasebook.spring.locale.LocaleLinks;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Gives every page its {@code lang}, its {@code dir} and the language menu. */
@ControllerAdvice
class Languages {
  private final Locales locales = Messages.translator().locales();
  private final LocaleLinks links;

  /**
   * One entry of the menu.
   *
   * @param address the present page in this language
   * @param draft where a page with a form posts it, to come back filled in and in this language
   */
  public record Language(String tag, String name, String dir, String address, String draft) {}

  Languages(LocaleLinks links) {
    this.links = links;
  }

  @ModelAttribute
  void add(HttpServletRequest request, Locale current, Model model) {
    model.addAttribute("language", language(request, current));
    model.addAttribute(
        "languages",
        locales.available().stream().map(locale -> language(request, locale)).toList());
  }

  private Language language(HttpServletRequest request, Locale locale) {
    return new Language(
        locales.tag(locale),
        locales.name(locale),
        locales.isRightToLeft(locale) ? "rtl" : "ltr",
        links.to(request, locale),
        links.to(request, locale, request.getServletPath() + "/draft"));
  }
}
