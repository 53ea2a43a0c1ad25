package dev.phrasebook.spring.editor;

import dev.phrasebook.Overrides;
import dev.phrasebook.Wording;
import dev.phrasebook.analysis.ListGaps;
import dev.phrasebook.analysis.check.Warnings;
import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.html.TagOutline;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.state.CatalogState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says what is wrong with a text, in a translator's words. */
final class Proofreader {
  private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

  /** The build's phrases that only a developer knows. */
  private static final Map<String, String> PLAIN_WORDS =
      Map.of(
          "the original does not supply", "the application cannot fill in",
          "callers give", "the application gives",
          "callers may pass", "the application may give",
          "is held to unsafe-html, since a template shows it unescaped. It ", "",
          "a template shows it unescaped", "the page shows it",
          "that is compiled as", "of the kind",
          "U+FFFD", "\uFFFD",
          "is UTF-8 that was read as Latin-1", "looks like garbled letters");

  private final CatalogState<?> state;
  private final OverrideValidator validator;

  /** Finds the default locale's tag where the build's messages name it. */
  private final Pattern original;

  Proofreader(CatalogState<?> state) {
    this.state = state;
    validator = new OverrideValidator(state.snapshot().asCompiled());
    String tag = state.snapshot().settings().defaultLocale().toString();
    original =
        Pattern.compile("(?<=\\b(?:which|unlike|where|that|as|in) )" + Pattern.quote(tag) + "\\b");
  }

  /** Returns why a wording cannot be served. */
  List<String> faults(Wording wording, Overrides.Entry entry) {
    if (wording.forms().isEmpty()) {
      return List.of("Write a text. To go back to the one from the files, use Discard or Revert.");
    }
    if (OverridesYaml.isList(entry.texts())
        && ListGaps.firstGap(entry.texts().keySet(), wording.forms()::containsKey).isPresent()) {
      return List.of(ListGaps.ADVICE);
    }
    return inWords(validator.validate(wording.locale(), wording.key(), wording.forms()).causes());
  }

  /** Returns what is likely a slip in a wording without faults. */
  List<String> warnings(Wording wording, Overrides.Entry entry) {
    Snapshot served = state.snapshot();
    int id = served.signatures().idOf(wording.key());
    Signature signature = id < 0 ? null : served.signatures().get(id);
    Message message = signature == null ? null : Forms.parse(wording.forms(), signature);
    if (signature == null || message == null) {
      return List.of();
    }
    CandidateMessage candidate =
        new OverrideValidator(served)
            .candidate(message.bind(signature), validator.resolve(wording.locale()), signature);
    List<Fault> warnings = new ArrayList<>(Warnings.of(candidate));
    message
        .texts()
        .forEach(
            (form, text) -> {
              String source = entry.source().getOrDefault(form, "");
              if (isInvisible(text.source()) && !isInvisible(source)) {
                warnings.add(
                    new Fault(
                        Check.DAMAGED_TEXT, form, "", "has only spaces, so readers see nothing."));
              }
              strayTag(form, text, Template.parse(source), signature.isHtml())
                  .filter(stray -> warnings.stream().noneMatch(told -> isSame(told, stray)))
                  .ifPresent(warnings::add);
            });
    return inWords(warnings);
  }

  private static boolean isInvisible(String text) {
    return INVISIBLE.matcher(text).matches();
  }

  private static boolean isSame(Fault one, Fault other) {
    return one.form().equals(other.form()) && one.culprit().equals(other.culprit());
  }

  /** The build looks only at the tags that the original of an HTML key has. */
  private static Optional<Fault> strayTag(
      String form, Template text, Template source, boolean html) {
    Set<String> stray = suspectTags(text, html);
    stray.removeAll(suspectTags(source, html));
    String problem =
        html
            ? "leaves <%s> open or broken, which can spoil the rest of the page. Mend its end tag."
            : "cannot have formatting, so readers would see <%s> as it stands. Take it out.";
    return stray.stream()
        .filter(name -> name.chars().allMatch(Character::isLetterOrDigit))
        .findFirst()
        .map(name -> new Fault(Check.MARKUP_MISMATCH, form, "<" + name, problem.formatted(name)));
  }

  private static Set<String> suspectTags(Template text, boolean html) {
    TagOutline outline = TagOutline.of(text);
    Set<String> tags = outline.flawed();
    if (!html) {
      tags.addAll(outline.closed());
    }
    return tags;
  }

  private List<String> inWords(List<Fault> faults) {
    List<String> sentences = new ArrayList<>();
    for (Fault fault : faults) {
      String words = original.matcher(fault.message()).replaceAll("the original");
      for (Map.Entry<String, String> phrase : PLAIN_WORDS.entrySet()) {
        words = words.replace(phrase.getKey(), phrase.getValue());
      }
      sentences.add(
          (fault.form().isEmpty() ? "This text " : "The text for “" + fault.form() + "” ") + words);
    }
    return sentences;
  }
}
