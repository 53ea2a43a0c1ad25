package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Markup goes into pages unescaped, so a translation may run no code that its original does not.
 */
public final class UnsafeHtml {
  private UnsafeHtml() {}

  static void check(Fit fit, String form, Template text, List<Fault> faults) {
    if (!fit.signature().isHtml() || fit.message() == fit.original()) {
      return;
    }
    Map<String, String> added = HtmlScanner.hazards(text);
    if (!added.isEmpty() && fit.original() != null) {
      fit.original()
          .texts()
          .values()
          .forEach(original -> added.keySet().removeAll(HtmlScanner.hazards(original).keySet()));
    }
    if (!added.isEmpty()) {
      Set<String> names = new LinkedHashSet<>(added.values());
      faults.add(
          new Fault(
              Check.UNSAFE_HTML,
              form,
              names.iterator().next(),
              "adds "
                  + String.join(", ", names)
                  + ", which can run code in the page. Remove it, or pass such markup as an Html argument."));
    }
  }

  /** Whether a message that was never checked as markup could run code if it were used as such. */
  public static boolean canRunCode(Message message) {
    return message.texts().values().stream().anyMatch(text -> !HtmlScanner.hazards(text).isEmpty());
  }
}
