package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.util.Base64;
import java.util.Map;

/** A wording's forms as one field's value. It is Base64, since a browser changes line breaks. */
final class FormsField {
  static final String DAMAGED =
      "The form is damaged. Go back, copy your text, and load the editor again.";

  private FormsField() {}

  static String encode(Map<String, String> forms) {
    return Base64.getUrlEncoder()
        .encodeToString(new Wording("en", "", forms).encode().getBytes(UTF_8));
  }

  static Map<String, String> decode(String value) {
    try {
      return Wording.decode("en", "", new String(Base64.getUrlDecoder().decode(value), UTF_8))
          .forms();
    } catch (IllegalArgumentException | StoreException e) {
      throw new IllegalArgumentException(DAMAGED, e);
    }
  }
}
