package dev.phrasebook.internal.call;

import dev.phrasebook.FormatMethods;
import dev.phrasebook.Html;
import dev.phrasebook.Phrase;
import dev.phrasebook.internal.catalog.FallbackDepth;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.state.CatalogState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows arguments in the locale that a caller asked for, whichever locale has the text. */
public final class RequestedLocale implements Template.Values {
  private final Tag tag;
  private final CatalogState<?> state;

  // Threads may race to set these three, which is harmless: any of their values is as good.
  private @Nullable LocaleData data;
  private @Nullable Parts parts;
  private @Nullable Locale locale;

  /** Reads nothing yet, since most programs never format a value. */
  public RequestedLocale(Tag tag, CatalogState<?> state) {
    this.tag = tag;
    this.state = state;
  }

  /** The locale. */
  public Tag tag() {
    return tag;
  }

  /** Its formats, which are made anew once the catalogue's state has been replaced. */
  public LocaleData data() {
    LocaleData known = data;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = new LocaleData(state.snapshot(), tag);
      data = known;
    }
    return known;
  }

  Parts parts() {
    Parts known = parts;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = new Parts(this, state.snapshot().table(tag, FallbackDepth.ALL));
      parts = known;
    }
    return known;
  }

  /** Joins items as a sentence does. For markup, all is escaped but items that are markup. */
  public String list(Collection<?> items, boolean html) {
    List<@Nullable Object> translated = new ArrayList<>(items);
    for (int i = 0; i < translated.size(); i++) {
      if (translated.get(i) instanceof Phrase phrase) {
        translated.set(i, translated(phrase));
      }
    }
    return data().list(translated, html);
  }

  /** Returns a phrase in this locale, as markup if its key is. Any other value is unchanged. */
  Object translated(Object value) {
    if (!(value instanceof Phrase phrase)) {
      return value;
    }
    String text = phrase.in(tag.toLocale());
    return Keys.isHtml(phrase.key()) ? Html.trusted(text) : text;
  }

  @Override
  public @Nullable String show(Placeholder placeholder, Object value, boolean html) {
    ValueFormat format = placeholder.declared();
    boolean auto = format != null && format.takesAnything();
    // Text is the usual case of auto, and should not load a locale's formats.
    if (format == null || (auto && !(value instanceof Number) && value instanceof CharSequence)) {
      return unformatted(placeholder, value, html);
    }
    if (format.kind() == ValueFormat.Kind.LIST) {
      return value instanceof Collection<?> items ? list(items, html) : null;
    }
    if (format.kind() == ValueFormat.Kind.MESSAGE) {
      return parts().showTyped(format, value, html);
    }
    if (format.kind() == ValueFormat.Kind.METHOD) {
      try {
        return value instanceof Supplier ? null : byMethod(format, value, html);
      } catch (Exception | LinkageError reportedByCall) {
        return null;
      }
    }
    String text = format.takesCurrency() ? null : data().formatter(format).format(value);
    if (text == null) {
      return auto ? unformatted(placeholder, value, html) : null;
    }
    return html ? Html.escape(text).toString() : text;
  }

  /** Returns what a format's method makes of a value, or null if it takes another type. */
  @Nullable String byMethod(ValueFormat format, Object value, boolean html) throws Exception {
    Locale known = locale;
    if (known == null) {
      known = tag.toLocale();
      locale = known;
    }
    FormatMethods methods = state.methods();
    String text =
        methods == null ? null : methods.show(format.name(), value, known, format.option());
    return html && text != null ? Html.escape(text).toString() : text;
  }

  @Override
  public @Nullable String between(String before, long count, ValueFormat format, String after) {
    return data().formatter(format).between(before, count, after);
  }

  /**
   * Leaves a supplier to {@link Call}, which asks it just once. The usual classes are tested first,
   * since a failing test for an interface is slow.
   */
  private @Nullable String unformatted(Placeholder placeholder, Object value, boolean html) {
    return value instanceof String || value instanceof Number || !(value instanceof Supplier)
        ? asItPrints(placeholder, value, html)
        : null;
  }

  /** Returns a value without any declared format. */
  String asItPrints(Placeholder placeholder, Object given, boolean html) {
    Object value = given instanceof String ? given : translated(given);
    String text = placeholder.show(value);
    // A precision can cut markup in two, so only whole markup is trusted.
    return !html || (value instanceof Html markup && text.contains(markup))
        ? text
        : Html.escape(text).toString();
  }
}
