package dev.phrasebook.internal.html;

import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;

/** Picks the placeholders that the setting {@code isolate} applies to. */
public final class Isolation {
  private Isolation() {}

  /** Returns a message with those placeholders isolated that stand in what a reader sees. */
  public static Message apply(Message message, boolean html) {
    return message.map(text -> text.constant() != null ? text : isolated(text, html));
  }

  private static Template isolated(Template text, boolean html) {
    List<Placeholder> all = text.placeholders();
    List<Placeholder> marked = new ArrayList<>();
    for (Tokenizer tokens = new Tokenizer(ArgumentMarkers.mark(text)); tokens.hasNext(); ) {
      Token token = tokens.next();
      boolean prose = token.type() == Token.Type.TEXT || (!html && !isPlainlyTag(token));
      String raw = token.type() == Token.Type.START_TAG ? tokens.takeRawText(token.name()) : "";
      long arguments = ArgumentMarkers.MARKED.matcher(token.source() + raw).results().count();
      for (int i = 0; i < arguments; i++) {
        Placeholder next = all.get(marked.size());
        marked.add(prose && takesText(next) ? next.asIsolated() : next);
      }
    }
    return new Template(text.head(), marked, text.unusualSource());
  }

  /** A page may show any key unescaped, but in plain text {@code <%{address}>} is no tag. */
  private static boolean isPlainlyTag(Token token) {
    return !token.name().isEmpty() && !ArgumentMarkers.areIn(token.name());
  }

  private static boolean takesText(Placeholder placeholder) {
    return !placeholder.name().equals(Plural.COUNT)
        && (placeholder.format() == null || !placeholder.format().needsNumber());
  }
}
