package com.example.library;

import jakarta.validation.Valid;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class Pages {
  private final MessageSource messages;

  Pages(MessageSource messages) {
    this.messages = messages;
  }

  @GetMapping("/")
  String home(Model model) {
    model.addAttribute("books", 48213);
    return "home";
  }

  @GetMapping("/loans")
  String loans(@RequestParam int count, Model model) {
    model.addAttribute("count", count);
    model.addAttribute("title", "Pride & Prejudice");
    model.addAttribute("due", Date.from(Instant.parse("2031-04-09T12:00:00Z")));
    model.addAttribute("fee", 1234.5);
    return "loans";
  }

  @GetMapping("/join")
  String form(Model model) {
    model.addAttribute("form", new JoinForm("", "", null));
    return "join";
  }

  @PostMapping("/join")
  String join(
      @Valid @ModelAttribute("form") JoinForm form,
      BindingResult errors,
      Locale locale,
      RedirectAttributes redirect) {
    if (errors.hasErrors()) {
      return "join";
    }
    redirect.addFlashAttribute(
        "notice", messages.getMessage("join.done", new Object[] {form.name(), 10452}, locale));
    return "redirect:/";
  }
}
