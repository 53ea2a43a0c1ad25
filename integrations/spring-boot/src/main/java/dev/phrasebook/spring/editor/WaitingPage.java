package dev.phrasebook.spring.editor;

import dev.phrasebook.Locales;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Holds a person's drafts while they sign in again, or decide whether to sign out. */
final class WaitingPage {
  static final PageTemplate TEMPLATE = new PageTemplate("waiting.html", false);

  private WaitingPage() {}

  /**
   * @param state the name of the template's section to show
   */
  static Map<String, Object> model(
      String state, HttpServletRequest request, List<Draft> drafts, Locales locales) {
    List<Map<String, String>> fields = new ArrayList<>();
    for (Draft draft : drafts) {
      boolean rightToLeft = locales.isRightToLeft(draft.locale());
      draft
          .texts()
          .forEach(
              (form, text) ->
                  fields.add(
                      Map.of(
                          "name",
                          draft.fieldName(form, locales),
                          "label",
                          locales.tag(draft.locale()) + " · " + draft.key() + " " + form,
                          "dir",
                          rightToLeft ? "rtl" : "ltr",
                          "text",
                          Draft.shown(text, rightToLeft))));
    }
    String root = request.getContextPath() + Editor.PATH;
    Map<String, Object> model = new HashMap<>();
    model.put(state, true);
    model.put("editor", root + "?" + Objects.toString(request.getQueryString(), ""));
    model.put("fields", fields);
    model.put("unsaved", !fields.isEmpty());
    model.put("tokens", Guard.hiddenFields(request));
    return model;
  }
}
