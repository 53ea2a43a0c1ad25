package dev.phrasebook.spring.editor;

import dev.phrasebook.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes overrides as a locale file. */
final class OverridesYaml {
  private final Map<String, Object> members = new LinkedHashMap<>();
  private final Map<String, OverridesYaml> namespaces = new HashMap<>();

  private OverridesYaml() {}

  /** Every scalar is in quotes, so that {@code no} and {@code :a} are text to any reader. */
  static String of(List<Wording> wordings) {
    OverridesYaml root = new OverridesYaml();
    for (Wording wording : wordings) {
      String path = wording.locale() + "." + wording.key();
      Map<String, String> forms = wording.forms();
      if (isList(forms)) {
        root.put(
            path,
            IntStream.range(0, forms.size())
                .mapToObj(i -> forms.get(Integer.toString(i)))
                .toList());
      } else {
        forms.forEach((form, text) -> root.put(form.isEmpty() ? path : path + "." + form, text));
      }
    }
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setDefaultScalarStyle(DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    options.setSplitLines(false);
    return new Yaml(options).dump(root.members);
  }

  static boolean isList(Map<String, String> forms) {
    return IntStream.range(0, forms.size()).allMatch(i -> forms.containsKey(Integer.toString(i)));
  }

  /** A key below one that has a text stays dotted, so that neither is lost. */
  private void put(String path, Object value) {
    String[] parts = path.split("\\.", 2);
    if (parts.length == 1 || (members.containsKey(parts[0]) && !namespaces.containsKey(parts[0]))) {
      members.put(path, value);
      return;
    }
    OverridesYaml namespace = namespaces.computeIfAbsent(parts[0], unused -> new OverridesYaml());
    members.put(parts[0], namespace.members);
    namespace.put(parts[1], value);
  }
}
