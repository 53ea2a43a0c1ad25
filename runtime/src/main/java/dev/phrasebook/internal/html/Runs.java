package dev.phrasebook.internal.html;

import dev.phrasebook.Html;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits markup into stretches of text, each with the tags that are open around it. */
public final class Runs {
  private final List<Html.Run> runs = new ArrayList<>();
  private final List<Html.Tag> open = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Runs() {}

  /** Returns the runs of any markup, however broken. */
  public static List<Html.Run> of(String markup) {
    Runs reader = new Runs();
    for (Tokenizer tokens = new Tokenizer(markup); tokens.hasNext(); ) {
      reader.read(tokens.next(), tokens);
    }
    reader.endRun();
    return List.copyOf(reader.runs);
  }

  private void read(Token token, Tokenizer tokens) {
    String name = token.name();
    if (name.equals("br")) {
      text.append('\n');
    } else if (token.type() == Token.Type.END_TAG) {
      close(name);
    } else if (token.type() == Token.Type.START_TAG) {
      String raw = tokens.takeRawText(name);
      if (!TagOutline.VOID.contains(name)) {
        open(token);
      }
      if (name.equals("textarea")) {
        text.append(References.decode(raw));
      }
    } else if (token.type() != Token.Type.COMMENT && !token.source().startsWith("<!--")) {
      text.append(References.decode(token.source()));
    }
  }

  private void open(Token tag) {
    String name = tag.name();
    boolean repeats = !open.isEmpty() && open.get(open.size() - 1).name().equals(name);
    if (name.equals("a") || (repeats && TagOutline.OPTIONAL_END.contains(name))) {
      close(name);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Token.Attribute each : tag.attributes()) {
      attributes.putIfAbsent(each.name(), References.decode(each.value()));
    }
    endRun();
    open.add(new Html.Tag(name, attributes));
  }

  /** As in a browser, bold text that starts within the element goes on after it. */
  private void close(String name) {
    int position = open.size() - 1;
    while (position >= 0 && !open.get(position).name().equals(name)) {
      position--;
    }
    if (position < 0) {
      return;
    }
    endRun();
    for (int i = open.size() - 1; i >= position; i--) {
      if (i == position || TagOutline.OPTIONAL_END.contains(open.get(i).name())) {
        open.remove(i);
      }
    }
  }

  private void endRun() {
    if (!text.isEmpty()) {
      runs.add(new Html.Run(text.toString(), open));
      text.setLength(0);
    }
  }
}
