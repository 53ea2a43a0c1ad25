package dev.phrasebook.internal.locale;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Puts a count in one of CLDR's plural categories, for one language. */
public final class PluralRule {
  /** Keyed by the rules' text, of which CLDR has a few dozen. */
  private static final Map<String, PluralRule> RULES = new ConcurrentHashMap<>();

  private final List<Clause> clauses = new ArrayList<>();

  /** The categories of the counts below 2,000. Threads may race to fill in the same value. */
  private final @Nullable PluralForm[] known = new PluralForm[2000];

  private volatile @Nullable List<Long> samples;

  /** Parses CLDR's syntax: {@code one: i = 1 and v = 0; few: n % 10 = 2..4 or n = 0}. */
  private PluralRule(String rules) {
    for (String rule : rules.isEmpty() ? List.<String>of() : split(rules, "; ")) {
      List<String> sides = split(rule, ": ");
      for (String alternative : split(sides.get(1), " or ")) {
        List<Relation> relations = new ArrayList<>();
        for (String relation : split(alternative, " and ")) {
          relations.add(new Relation(split(relation, " ")));
        }
        clauses.add(new Clause(requireNonNull(PluralForm.ofKey(sides.get(0))), relations));
      }
    }
  }

  /** Returns the rule of a locale's language. An unknown language follows English. */
  public static PluralRule of(Tag tag) {
    return parsed(Cldr.pluralRules(tag.language(), tag.region()));
  }

  /** Returns the rule for positions: 1st, 2nd. An unknown language has only {@code other}. */
  public static PluralRule ordinal(Tag tag) {
    return parsed(Cldr.ordinalRules(tag.language()));
  }

  private static PluralRule parsed(String text) {
    PluralRule rule = RULES.get(text);
    if (rule == null) {
      rule = new PluralRule(text);
      RULES.put(text, rule);
    }
    return rule;
  }

  /** Returns the category of a whole count. */
  public PluralForm category(long count) {
    // Unless it is whole thousands, a large count goes by its last three digits in every language.
    int slot = (int) (count % 1000);
    if (count < 0 || (slot == 0 && count > 0)) {
      return category(Operands.of(count));
    }
    slot += count < 1000 ? 0 : 1000;
    PluralForm form = known[slot];
    if (form == null) {
      form = category(Operands.of(count));
      known[slot] = form;
    }
    return form;
  }

  /** Returns the category of a count as it is shown: {@code 1.0} is not {@code 1}. */
  public PluralForm category(BigDecimal count) {
    return category(Operands.of(count));
  }

  private PluralForm category(Operands count) {
    for (Clause clause : clauses) {
      if (clause.holds(count)) {
        return clause.form();
      }
    }
    return PluralForm.OTHER;
  }

  /** Whole counts that stand for all: 0, 1, 2, and the first one above them in each category. */
  public List<Long> samples() {
    List<Long> found = samples;
    if (found == null) {
      Set<PluralForm> seen = EnumSet.noneOf(PluralForm.class);
      found =
          LongStream.concat(LongStream.rangeClosed(0, 1000), LongStream.of(1_000_000))
              .filter(count -> count <= 2 || seen.add(category(count)))
              .boxed()
              .toList();
      samples = found;
    }
    return found;
  }

  /** The categories that the language has, {@code other} included. */
  public Set<PluralForm> categories() {
    Set<PluralForm> categories = EnumSet.of(PluralForm.OTHER);
    for (Clause clause : clauses) {
      categories.add(clause.form());
    }
    return categories;
  }

  /** Splits without a regular expression, whose classes would slow a program's first message. */
  private static List<String> split(String text, String separator) {
    return List.of(text.replace(separator, "~").split("~", -1));
  }

  private record Clause(PluralForm form, List<Relation> relations) {
    boolean holds(Operands count) {
      for (Relation relation : relations) {
        if (!relation.holds(count)) {
          return false;
        }
      }
      return true;
    }
  }

  /** One comparison, such as {@code i % 100 != 12..14,17}. */
  private static final class Relation {
    private final char operand;
    private final long modulus;
    private final boolean negated;

    /** The first and the last value of each range. */
    private final long[] bounds;

    Relation(List<String> words) {
      operand = words.get(0).charAt(0);
      modulus = words.get(1).equals("%") ? Long.parseLong(words.get(2)) : 0;
      negated = words.contains("!=");
      List<String> ranges = split(words.get(words.size() - 1), ",");
      bounds = new long[2 * ranges.size()];
      for (int i = 0; i < ranges.size(); i++) {
        List<String> ends = split(ranges.get(i), "..");
        bounds[2 * i] = Long.parseLong(ends.get(0));
        bounds[2 * i + 1] = Long.parseLong(ends.get(ends.size() - 1));
      }
    }

    boolean holds(Operands count) {
      if (operand == 'n' && count.f() != 0) {
        return negated; // Ranges hold whole numbers only.
      }
      long value = modulus == 0 ? count.get(operand) : count.get(operand) % modulus;
      for (int i = 0; i < bounds.length; i += 2) {
        if (value >= bounds[i] && value <= bounds[i + 1]) {
          return !negated;
        }
      }
      return negated;
    }
  }
}
