package com.example.shop;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Phrase;
import dev.phrasebook.spring.Resolvables;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The shop's pages. No mapping names a locale, and no call passes one. */
@Controller
class Pages {
  private final ProductNames names;

  /** A product as a page shows it. */
  public record Card(
      int id, String name, String kind, BigDecimal price, Phrase stock, String added, int left) {
    public boolean available() {
      return left > 0;
    }
  }

  Pages(ProductNames names) {
    this.names = names;
  }

  @GetMapping("/")
  String home() {
    return "redirect:/products";
  }

  @GetMapping("/login")
  String login() {
    return "login";
  }

  /** The language menu posts here. A password is never written into a page. */
  @PostMapping("/login/draft")
  String loginDraft(@RequestParam String username, RedirectAttributes next) {
    next.addFlashAttribute("username", username);
    return "redirect:/login";
  }

  @GetMapping("/products")
  String products(Model model) {
    model.addAttribute("cards", cards(Product.ALL));
    return "products";
  }

  @GetMapping("/products/{id}")
  String product(@PathVariable int id, Model model) {
    model.addAttribute("card", card(id));
    model.mergeAttributes(Map.of("order", new OrderForm("", "", 1), "submitted", false));
    return "order";
  }

  /** The language menu posts here. The errors are found again, and so change their language. */
  @PostMapping("/products/{id}/draft")
  String orderDraft(
      @PathVariable int id,
      @Valid @ModelAttribute("order") OrderForm order,
      BindingResult errors,
      @RequestParam boolean submitted,
      RedirectAttributes next) {
    checkStock(card(id), order, errors);
    return backToForm(errors, submitted, next);
  }

  @PostMapping("/products/{id}")
  String order(
      @PathVariable int id,
      @Valid @ModelAttribute("order") OrderForm order,
      BindingResult errors,
      RedirectAttributes next) {
    Card card = card(id);
    checkStock(card, order, errors);
    if (errors.hasErrors()) {
      return backToForm(errors, /* submitted= */ true, next);
    }
    next.addFlashAttribute(
        "thanks",
        Messages.order()
            .thanksHtml(requireNonNull(order.quantity()), requireNonNull(order.name()), card.name())
            .toString());
    return "redirect:/products";
  }

  private static void checkStock(Card card, OrderForm order, BindingResult errors) {
    if (!errors.hasFieldErrors("quantity") && requireNonNull(order.quantity()) > card.left()) {
      Resolvables.rejectValue(
          errors, "quantity", Messages.later(m -> m.errors().shortage(card.left())));
    }
  }

  /** Every post ends in a redirect, so that Back and Reload never send it again. */
  private static String backToForm(
      BindingResult errors, boolean submitted, RedirectAttributes next) {
    errors.getModel().forEach(next::addFlashAttribute);
    next.addFlashAttribute("submitted", submitted);
    return "redirect:/products/{id}";
  }

  private Card card(int id) {
    return cards(Product.ALL.stream().filter(product -> product.id() == id).toList()).stream()
        .findFirst()
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }

  private List<Card> cards(List<Product> products) {
    Map<Integer, String> translated = names.of(products);
    return products.stream()
        .map(
            product ->
                new Card(
                    product.id(),
                    requireNonNull(translated.get(product.id())),
                    Messages.products().kind(product.kind()),
                    product.price(),
                    Messages.later(m -> m.products().stock(product.stock())),
                    Messages.products().added(product.added()),
                    product.stock()))
        .toList();
  }
}
