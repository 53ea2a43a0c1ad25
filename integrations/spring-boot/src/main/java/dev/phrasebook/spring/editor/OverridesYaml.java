package dev.phrasebook.spring.editor;

import dev.phrasebook.Wording;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes overrides as a locale file, which the tool imports as it is. */
final class OverridesYaml {
  private OverridesYaml() {}

  static String of(List<Wording> wordings) {
    Value.Group root = new Value.Group();
    for (Wording wording : wordings) {
      Value.Group locale = root.group(wording.locale());
      if (wording.key().isEmpty()) {
        // A store may hold anything. As a message, this would take the place of the locale.
        locale.members().put(".", message(wording.forms()));
      } else {
        locale.putMessage(wording.key(), message(wording.forms()), List.of());
      }
    }
    return YamlWriter.EDITS
        + "\n# To take them into your files: phrasebook import locales overrides.yml\n"
        + YamlWriter.document(root);
  }

  static boolean isList(Map<String, String> forms) {
    return IntStream.range(0, forms.size()).allMatch(i -> forms.containsKey(Integer.toString(i)));
  }

  private static Value message(Map<String, String> forms) {
    if (isList(forms)) {
      return new Value.Items(
          IntStream.range(0, forms.size())
              .<Value>mapToObj(
                  i -> new Value.StringScalar(forms.getOrDefault(Integer.toString(i), "")))
              .toList());
    }
    Value.Group message = new Value.Group();
    forms.forEach(
        (form, text) -> message.putMessage(form, new Value.StringScalar(text), List.of()));
    return message;
  }
}
