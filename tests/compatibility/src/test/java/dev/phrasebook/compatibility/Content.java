package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.RecordStore;
import dev.phrasebook.RecordStore.Field;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import java.util.List;
import java.util.Map;

/** What each release was given to store. */
final class Content {
  static final String NAME = "shop";
  static final String AUTHOR = "editor";
  private static final String ODD = "It's \"a=b\" \\n: {grün} 🍵\nsecond line";

  static final Wording GREETING = new Wording("de", "greeting", Map.of("", "Moin %{name}"));
  static final Wording UNREAD =
      new Wording("de", "inbox.unread", Map.of("one", "Eine Karte", "other", "%{count} Karten"));
  static final Wording STEPS = new Wording("pt-BR", "steps", Map.of("0", "Ferver", "1", ""));
  static final Wording ESCAPED = new Wording("en", "odd:key", Map.of("a=b.one", ODD + "\r\0"));
  static final List<Wording> OVERRIDES = List.of(GREETING, UNREAD, STEPS, ESCAPED);

  static final Field TEAPOT = new Field("product", "42", "name");
  static final Field PAGE = new Field("cms:page", "über uns/1+1", "body");
  static final Map<Field, Map<String, String>> RECORDS =
      Map.of(TEAPOT, Map.of("de", "Teekanne", "pt-BR", "Bule"), PAGE, Map.of("en", ODD));

  private Content() {}

  static <S extends Store & RecordStore> void writeTo(S store) {
    OVERRIDES.forEach(wording -> assertThat(store.replace(wording, Map.of(), AUTHOR)).isTrue());
    RECORDS.forEach(
        (field, texts) ->
            texts.forEach(
                (locale, text) -> assertThat(store.replace(field, locale, text, null)).isTrue()));
  }
}
