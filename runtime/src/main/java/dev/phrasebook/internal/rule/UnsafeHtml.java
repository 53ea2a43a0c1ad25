package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.html.Hazard;
import dev.phrasebook.internal.html.HtmlScanner;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import java.util.List;
import java.util.Map;

/**
 * Markup goes into pages unescaped, so a translation may have no hazard that its original lacks.
 */
public final class UnsafeHtml {
  private UnsafeHtml() {}

  static void check(CandidateMessage candidate, String form, Template text, List<Fault> faults) {
    boolean html = candidate.signature().isHtml();
    if ((!html && candidate.signature().exposures().isEmpty())
        || candidate.message() == candidate.original()) {
      return;
    }
    Map<List<String>, Hazard> added = HtmlScanner.hazards(text);
    if (!added.isEmpty() && candidate.original() != null) {
      candidate
          .original()
          .texts()
          .values()
          .forEach(original -> HtmlScanner.hazards(original).keySet().forEach(added::remove));
    }
    // The gravest kind alone is reported, since the others mostly follow from it.
    for (Hazard.Kind kind : Hazard.Kind.values()) {
      List<String> names =
          added.values().stream()
              .filter(hazard -> hazard.kind() == kind)
              .map(Hazard::name)
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        String advice = advice(kind, String.join(", ", names), candidate);
        boolean isMarkup = kind == Hazard.Kind.CODE || kind == Hazard.Kind.CONTROL;
        String alternative = isMarkup ? "pass such markup as an Html argument" : "";
        faults.add(
            html
                ? new Fault(Check.UNSAFE_HTML, form, names.get(0), advice, alternative)
                : new Fault(
                    Check.UNESCAPED_TEXT,
                    form,
                    names.get(0),
                    "is held to unsafe-html, since a template shows it unescaped. It " + advice));
        return;
      }
    }
  }

  private static String advice(Hazard.Kind kind, String names, CandidateMessage candidate) {
    return switch (kind) {
      case CODE -> "adds " + names + ", which can run code in the page. Remove it.";
      case CONTROL ->
          "adds " + names + ", which can change what the page shows or sends. Remove it.";
      case ARGUMENT ->
          "puts "
              + names
              + " inside a tag, a comment or raw text in a way that "
              + candidate.defaultLocale()
              + " does not, so its value could become markup or an address. Keep it as "
              + candidate.defaultLocale()
              + " has it, or write &lt; for a less-than sign.";
      case UNFINISHED ->
          "leaves "
              + names
              + " open, so it would swallow the markup after it. Close it and its quotes, or write &lt; for a less-than sign.";
    };
  }

  /** Whether markup shows a placeholder inside a tag, a comment or raw text. */
  public static boolean showsInsideTag(Message message, String name) {
    for (Template text : message.texts().values()) {
      // The scanner names only a tag's first argument, so the others are taken out.
      Template alone =
          Template.parse(text.fill(each -> each.name().equals(name) ? "%{part}" : "x"));
      if (HtmlScanner.hazards(alone).values().stream()
          .anyMatch(hazard -> hazard.kind() == Hazard.Kind.ARGUMENT)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a message that was never checked as markup would have a hazard if it were used as such.
   */
  public static boolean canRunCode(Message message) {
    return message.texts().values().stream().anyMatch(text -> !HtmlScanner.hazards(text).isEmpty());
  }
}
