package dev.phrasebook.analysis.uses;

import dev.phrasebook.analysis.uses.KeyUse.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** A key or a key prefix that an expression can evaluate to. A conditional gives several. */
record KeyExpression(Snippet text, Kind kind) {
  /** Marks where Thymeleaf's preprocessing will insert text. */
  static final String COMPUTED = "\uFFFF";

  /** Thymeleaf takes a key without quotes as it stands, unless it reads as an expression. */
  private static final Pattern BARE = Pattern.compile("[^'\"|{}()?+]++");

  private static final Pattern EMBEDDED = Pattern.compile("[$*#@]\\{");

  /** A part of an expression that gives its value, in SpEL or in Thymeleaf's own syntax. */
  private record Branch(Snippet code, boolean isSpel, int depth) {
    Branch inner(Snippet part, boolean inSpel) {
      return new Branch(part, inSpel, depth + 1);
    }
  }

  /** Reads what stands before the arguments in {@code #{...}}. */
  static List<KeyExpression> inMessage(Snippet code) {
    return keys(new Branch(code, false, 0));
  }

  /** Reads the first argument of {@code #messages.msg}. */
  static List<KeyExpression> inSpel(Snippet code) {
    return keys(new Branch(code, true, 0));
  }

  private static List<KeyExpression> keys(Branch whole) {
    List<KeyExpression> keys = new ArrayList<>();
    Deque<Branch> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty() && pending.element().depth() < Expressions.MAX_DEPTH) {
      Branch branch = pending.remove();
      Snippet code = branch.code().strip();
      List<Snippet> alternatives = alternatives(code);
      if (!alternatives.isEmpty()) {
        alternatives.forEach(each -> pending.add(branch.inner(each, branch.isSpel())));
      } else if (code.isEnclosedBy("${") || code.isEnclosedBy("*{")) {
        pending.add(branch.inner(code.inside("${"), true));
      } else {
        int plus = code.find("+", 0);
        Snippet first = plus < 0 ? code : code.slice(0, plus).strip();
        keys.addAll(operand(first, branch.isSpel(), plus < 0));
      }
    }
    return keys;
  }

  /** Takes apart {@code (a)}, {@code a ?: b} and {@code c ? a : b}; else returns nothing. */
  private static List<Snippet> alternatives(Snippet code) {
    if (code.isEnclosedBy("(")) {
      return List.of(code.inside("("));
    }
    int question = endOfCondition(code);
    if (question >= 0) {
      Snippet rest = code.from(question + 1);
      int colon = rest.find(":", 0);
      return colon < 0 ? List.of(rest) : List.of(rest.slice(0, colon), rest.from(colon + 1));
    }
    int elvis = code.find("?:", 0);
    return elvis < 0 ? List.of() : List.of(code.slice(0, elvis), code.from(elvis + 2));
  }

  /** Returns the index of a conditional's question mark, or -1. SpEL has other uses for one. */
  static int endOfCondition(Snippet code) {
    int at = code.find("?", 0);
    while (at >= 0 && at + 1 < code.length() && ":.[".indexOf(code.text().charAt(at + 1)) >= 0) {
      at = code.find("?", at + 1);
    }
    return at;
  }

  private static List<KeyExpression> operand(Snippet code, boolean isSpel, boolean isWhole) {
    if (code.isEnclosedBy("'") || (isSpel && code.isEnclosedBy("\""))) {
      return literal(code.inside("'"), isWhole);
    }
    if (isSpel) {
      return List.of();
    }
    if (code.isEnclosedBy("|")) {
      Snippet text = code.inside("|");
      var embedded = EMBEDDED.matcher(text.text());
      return embedded.find()
          ? literal(text.slice(0, embedded.start()), false)
          : literal(text, isWhole);
    }
    return BARE.matcher(code.text()).matches() && !code.text().equals("null")
        ? literal(code, isWhole)
        : List.of();
  }

  /** Returns a text as a key or as a prefix; nothing if not even its start is known. */
  static List<KeyExpression> literal(Snippet text, boolean isWhole) {
    int computed = text.text().replace("\\", COMPUTED).indexOf(COMPUTED);
    Snippet known = computed < 0 ? text : text.slice(0, computed);
    return known.length() == 0
        ? List.of()
        : List.of(new KeyExpression(known, isWhole && computed < 0 ? Kind.REQUIRED : Kind.PREFIX));
  }

  /** Makes a use that demands this key. Where it stands in the page is not known yet. */
  KeyUse use(CallArguments arguments, boolean unescaped) {
    CallArguments checked = kind == Kind.PREFIX ? CallArguments.UNKNOWN : arguments;
    return new KeyUse(text.text(), kind, checked, unescaped, text.place(), true, null, false);
  }
}
