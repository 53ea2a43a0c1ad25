package dev.phrasebook.internal.call;

import dev.phrasebook.Html;
import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.format.ValueFormatter;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.problem.Problems;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request for text. It picks the case and form, fills them in, and reports what goes wrong. */
public abstract class Call implements Template.Filler {
  /** Stands for an argument that was not given, as opposed to one that is null. */
  static final Object MISSING = new Object();

  final RequestedLocale locale;
  private final boolean html;
  private @Nullable Template current;
  private @Nullable String replacement;
  private @Nullable Map<String, @Nullable Object> supplied;
  private boolean failed;

  Call(RequestedLocale locale, boolean html) {
    this.locale = locale;
    this.html = html;
  }

  abstract String key();

  abstract List<String> givenNames();

  /**
   * Returns the argument with this name, which is at this index in a typed call, or {@link
   * #MISSING}.
   */
  abstract @Nullable Object given(String name, int index);

  /** Returns an argument's value. A {@link Supplier} is asked for it, once. */
  final @Nullable Object argument(String name, int index) {
    Object value = given(name, index);
    if (!(value instanceof Supplier<?> lazy)) {
      return value;
    }
    if (supplied == null) {
      supplied = new HashMap<>();
    }
    if (!supplied.containsKey(name)) {
      supplied.put(name, lazy.get());
    }
    return supplied.get(name);
  }

  /** Returns the case that the selector picks, or null if the locale has none for it. */
  @Nullable Message caseOf(Select select) {
    Object selector = argument(select.selector(), 0);
    return select.caseFor(selector == MISSING ? null : selector);
  }

  /** Whether a fault is thrown, whatever the application's handler does. */
  boolean isStrict() {
    return false;
  }

  /** What the user gets when the message cannot be shown. */
  String lastResort() {
    return plain(key());
  }

  /** Returns the text that the arguments pick from a message, or from those behind it. */
  public final String text(@Nullable ResolvedMessage first) {
    for (ResolvedMessage found = first; found != null; found = found.next()) {
      Template template = choose(found);
      if (template != null) {
        return finish(show(template, found));
      }
    }
    // Without a catch-all or an other form, a message has no text until its chooser is given.
    String chooser =
        first == null
            ? ""
            : first.message() instanceof Select select ? select.selector() : Plural.COUNT;
    if (first != null && !(first.message() instanceof Items) && !givenNames().contains(chooser)) {
      reportAbsent(chooser, MISSING);
      return finish("");
    }
    return missing();
  }

  /**
   * Returns the items of a list. A failure gives one item, which is what {@link #text} would give.
   */
  public final List<String> list(ResolvedMessage found, Items items) {
    List<String> texts = new ArrayList<>();
    current = null;
    reportFallback(found);
    for (Template item : items.items()) {
      current = item;
      texts.add(item.fill(this));
    }
    return failed || replacement != null ? List.of(finish("")) : List.copyOf(texts);
  }

  /** Reports that there is no text, and returns what to show instead. */
  public final String missing() {
    current = null;
    failed = true;
    report(Problem.Kind.MISSING_KEY, "");
    return finish("");
  }

  /** Returns the template that the arguments pick, or null if this locale has none for them. */
  public final @Nullable Template choose(ResolvedMessage found) {
    Message message = found.message();
    if (message instanceof Select select) {
      message = caseOf(select);
    }
    return found.form(message, message instanceof Plural plural ? shownCount(plural) : null);
  }

  /** A count picks its form by the digits that the reader sees. */
  private @Nullable Object shownCount(Plural plural) {
    Object count = argument(Plural.COUNT, plural.countIndex());
    ValueFormat format = plural.countFormat();
    ValueFormatter formatter = format == null ? null : formatter(format);
    Object shown = formatter == null || count == null ? null : formatter.shown(count);
    return shown == null ? count : shown;
  }

  private String show(Template template, ResolvedMessage found) {
    current = template;
    reportFallback(found);
    Message message = found.message();
    if (message instanceof Select select) {
      requireChooser(select.selector(), 0, template);
      message = caseOf(select);
    }
    if (message instanceof Plural plural && plural.countIndex() >= 0) {
      requireChooser(Plural.COUNT, plural.countIndex(), template);
    }
    return template.fill(this);
  }

  /** An argument that picks the text is needed even where the text does not show it. */
  private void requireChooser(String name, int index, Template template) {
    Object value = argument(name, index);
    if ((value == null || value == MISSING) && !template.names().contains(name)) {
      reportAbsent(name, value);
    }
  }

  @Override
  public final String fill(Placeholder placeholder) {
    Object value =
        placeholder.isFixedPart() ? "" : argument(placeholder.name(), placeholder.index());
    if (value == null || value == MISSING) {
      reportAbsent(placeholder.name(), value);
      return "";
    }
    ValueFormat format = placeholder.declared();
    if (format != null && format.kind() == ValueFormat.Kind.MESSAGE) {
      return locale.parts().show(format, value, html, isStrict());
    }
    String text =
        format != null && format.kind() == ValueFormat.Kind.METHOD
            ? byMethod(placeholder, format, value)
            : locale.show(placeholder, value, html);
    if (text == null && format != null) {
      text = format.takesCurrency() ? money(value, format) : null;
      if (text == null) {
        reportUnshown(placeholder.name(), format);
      }
    }
    return text != null ? text : locale.asItPrints(placeholder, value, html);
  }

  /** Only the class of what a method throws is reported, since its message may hold the value. */
  private @Nullable String byMethod(Placeholder placeholder, ValueFormat format, Object value) {
    try {
      return locale.byMethod(format, value, html);
    } catch (Exception | LinkageError e) {
      reportWrongKind(placeholder.name(), format + ", which threw " + e.getClass().getName());
      return locale.asItPrints(placeholder, value, html);
    }
  }

  private @Nullable String money(Object amount, ValueFormat format) {
    ValueFormatter formatter = formatter(format);
    String text = formatter == null ? null : formatter.format(amount);
    return text == null ? null : plain(text);
  }

  /** Either the value does not suit its format, or the currency for it is missing. */
  private void reportUnshown(String name, ValueFormat format) {
    if (format.takesCurrency() && formatter(format) == null) {
      Object currency = argument(format.option(), format.currencyIndex());
      if (currency == null || currency == MISSING) {
        reportAbsent(format.option(), currency);
      } else {
        reportWrongKind(format.option(), "a Currency");
      }
    } else {
      reportWrongKind(name, format);
    }
  }

  /** Returns null if the format needs a currency, and the caller gave none. */
  private @Nullable ValueFormatter formatter(ValueFormat format) {
    if (!format.takesCurrency()) {
      return locale.data().formatter(format);
    }
    return argument(format.option(), format.currencyIndex()) instanceof Currency currency
        ? locale.data().money(currency)
        : null;
  }

  private void reportWrongKind(String name, Object wanted) {
    report(Problem.Kind.MISSING_ARGUMENT, name + " as " + wanted);
  }

  private void reportAbsent(String name, @Nullable Object value) {
    failed |= value == MISSING;
    report(value == null ? Problem.Kind.NULL_ARGUMENT : Problem.Kind.MISSING_ARGUMENT, name);
  }

  private void reportFallback(ResolvedMessage found) {
    if (found.foreign() && Problems.reportsFallback()) {
      report(Problem.Kind.FALLBACK, found.origin().tag().toString());
    }
  }

  private void report(Problem.Kind kind, String detail) {
    String template = current == null ? null : current.source();
    Problem problem =
        new Problem(kind, locale.tag().toLocale(), key(), template, givenNames(), detail);
    ProblemHandler handler = isStrict() ? ProblemHandler.strict() : Problems.handler();
    replacement = Problems.report(problem, handler).orElse(replacement);
  }

  private String finish(String text) {
    return replacement != null ? plain(replacement) : failed ? lastResort() : text;
  }

  /** Returns text for this call's result, escaped if that is markup. */
  final String plain(String text) {
    return html ? Html.escape(text).toString() : text;
  }
}
