package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns of plurals that have a text for every count, but probably a wrong one for some. */
final class PluralWarnings {
  private static final long COMMON_COUNTS = 1000;

  /** CLDR has lately given these more forms, but their nouns do not change after a number. */
  private static final Set<String> OTHER_SUFFICES = Set.of("vi", "tg", "cv");

  /** Rails' own keys count errors that occurred, limits of length and rounded spans of time. */
  private static final Pattern NEVER_ZERO =
      Pattern.compile("datetime\\.distance_in_words.*|(.*\\.)?errors\\.(messages|template)\\..*");

  private PluralWarnings() {}

  static List<Fault> check(CandidateMessage candidate) {
    if (!candidate.signature().isCounted()) {
      return List.of();
    }
    List<Fault> faults = new ArrayList<>();
    PluralRule rule = candidate.signature().ruleIn(candidate.locale());
    long first = candidate.signature().ordinal() ? 1 : 0; // An ordinal is never 0.
    List<Long> counts = new ArrayList<>(rule.samples());
    counts.removeIf(count -> count < first || count >= COMMON_COUNTS);
    candidate
        .message()
        .plurals()
        .forEach(
            (name, plural) -> {
              missingForms(candidate, name, plural, rule, counts).ifPresent(faults::add);
              if (showsCount(candidate, name)) {
                formsWithoutCount(
                    name, plural, rule, counts, canBeZero(candidate.signature()), faults);
              }
            });
    // Where the original is plain text too, this is a dropped placeholder.
    if (candidate.message() instanceof Template text
        && candidate.signature().shape() != Signature.Shape.TEXT
        && showsCount(candidate, "")
        && !hasCount(text)) {
      faults.add(withoutCount("", "every count"));
    }
    return faults;
  }

  private static Optional<Fault> missingForms(
      CandidateMessage candidate, String name, Plural plural, PluralRule rule, List<Long> counts) {
    boolean ordinal = candidate.signature().ordinal();
    if (!ordinal && OTHER_SUFFICES.contains(candidate.locale().language())) {
      return Optional.empty();
    }
    Map<String, String> missing = new LinkedHashMap<>();
    for (long count : counts) {
      if (plural.formFor(rule, count) == PluralForm.OTHER
          && rule.category(count) != PluralForm.OTHER) {
        String form = rule.category(count).key();
        missing.putIfAbsent(form, form + " (as for " + count + ")");
      }
    }
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Fault(
                Check.MISSING_PLURAL_FORM,
                name,
                "",
                (ordinal ? "is an ordinal that lacks " : "lacks ")
                    + String.join(", ", missing.values())
                    + ", and uses other instead. Add what is missing."));
  }

  private static void formsWithoutCount(
      String name,
      Plural plural,
      PluralRule rule,
      List<Long> counts,
      boolean canBeZero,
      List<Fault> faults) {
    Set<PluralForm> seen = EnumSet.noneOf(PluralForm.class);
    for (long count : counts) {
      PluralForm form = plural.formFor(rule, count);
      Template text = plural.get(form);
      if (count > 2
          && seen.add(form)
          && text != null
          && !hasCount(text)
          && coversSeveral(plural, rule, form)) {
        faults.add(
            withoutCount(Keys.join(name, form.key()), "the count " + count + " among others"));
      }
    }
    Template one = plural.get(PluralForm.ONE);
    if (canBeZero
        && one != null
        && !hasCount(one)
        && !seen.contains(PluralForm.ONE)
        && plural.formFor(rule, 0) == PluralForm.ONE
        && plural.formFor(rule, 1) == PluralForm.ONE) {
      faults.add(withoutCount(Keys.join(name, "one"), "0 as well as 1"));
    }
  }

  private static boolean canBeZero(Signature signature) {
    return !signature.ordinal() && !NEVER_ZERO.matcher(signature.key()).matches();
  }

  /** Welsh {@code few} is 3 and nothing else, so its text may spell the number out. */
  private static boolean coversSeveral(Plural plural, PluralRule rule, PluralForm form) {
    int covered = 0;
    for (long count = 0; count < COMMON_COUNTS && covered < 2; count++) {
      covered += plural.formFor(rule, count) == form ? 1 : 0;
    }
    return covered == 2;
  }

  /** Whether the default locale shows large counts, in this case of a select if it has that. */
  private static boolean showsCount(CandidateMessage candidate, String name) {
    Message original =
        candidate.original() instanceof Select select ? select.caseFor(name) : candidate.original();
    Message large = original instanceof Plural plural ? plural.get(PluralForm.OTHER) : original;
    return large instanceof Template text && hasCount(text);
  }

  private static boolean hasCount(Template text) {
    return text.names().contains(Plural.COUNT);
  }

  private static Fault withoutCount(String form, String covered) {
    return new Fault(
        Check.FORM_WITHOUT_COUNT,
        form,
        "",
        "is used for " + covered + ", and shows no count. Put %{count} in it.");
  }
}
