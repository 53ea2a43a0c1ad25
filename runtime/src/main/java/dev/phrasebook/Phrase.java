package dev.phrasebook;

import dev.phrasebook.internal.state.ReaderZone;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A message with its arguments, not yet translated. An exception, a mail job or a view model holds
 * one in place of a key and an array.
 *
 * <pre>{@code
 * Phrase subject = Messages.later(m -> m.mail().subject(name));
 * mail.setSubject(subject.in(user.locale()));
 * }</pre>
 *
 * <p>It is immutable and serializable if its arguments are. Phrases of one generated class are
 * equal if their keys and arguments are. As a {@link CharSequence} it is its text in the current
 * locale and time zone, which is what templates and Jackson show.
 */
public final class Phrase implements CharSequence, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient Class<?> messages;
  private final transient Translator translator;
  private final transient String key;
  private final transient Map<String, @Nullable Object> arguments;

  /** Spares {@link #charAt} a translation for each character. Threads may race to set it. */
  private transient @Nullable Shown shown;

  Phrase(
      Class<?> messages,
      Translator translator,
      String key,
      Map<String, @Nullable Object> arguments) {
    this.messages = messages;
    this.translator = translator;
    this.key = key;
    this.arguments = Collections.unmodifiableMap(arguments);
  }

  /** The message's dotted key. */
  public String key() {
    return key;
  }

  /** The arguments by the names of their placeholders, in the order of the method's parameters. */
  public Map<String, @Nullable Object> arguments() {
    return arguments;
  }

  /** Returns the text in a locale. For an HTML key that is markup, with the arguments escaped. */
  public String in(Locale locale) {
    return translator.in(locale).translate(key, arguments);
  }

  /** Returns markup in a locale. The text of a key that is not an HTML key is escaped. */
  public Html html(Locale locale) {
    return translator.in(locale).lookup(key).with(arguments).html();
  }

  /** Returns the text in the current locale. */
  @Override
  public String toString() {
    return translator.translate(key, arguments);
  }

  @Override
  public int length() {
    return show().length();
  }

  @Override
  public char charAt(int index) {
    Shown last = shown;
    if (last != null
        && last.locale.equals(translator.locale())
        && last.zone.equals(ReaderZone.current())) {
      return last.text.charAt(index);
    }
    return show().charAt(index);
  }

  private String show() {
    String text = toString();
    shown = new Shown(translator.locale(), ReaderZone.current(), text);
    return text;
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Phrase phrase
        && messages == phrase.messages
        && key.equals(phrase.key)
        && arguments.equals(phrase.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, arguments);
  }

  @Serial
  private Object writeReplace() {
    return new Serialized(messages, key, arguments);
  }

  @Serial
  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A phrase is only read from its serialized form.");
  }

  /** A text, with all that it took from the thread that made it. */
  private record Shown(Locale locale, ZoneId zone, String text) {}

  /** Sessions outlive a release, so this record's name and components must stay. */
  private record Serialized(Class<?> messages, String key, Map<String, @Nullable Object> arguments)
      implements Serializable {
    @Serial
    private Object readResolve() throws ObjectStreamException {
      try {
        var method = messages.getMethod("translator");
        if (method.getReturnType() == Translator.class) {
          return new Phrase(messages, (Translator) method.invoke(null), key, arguments);
        }
        throw new NoSuchMethodException("translator() returns " + method.getReturnType());
      } catch (ReflectiveOperationException e) {
        throw (InvalidObjectException)
            new InvalidObjectException(messages + " is no generated class that can be reached.")
                .initCause(e);
      }
    }
  }
}
