package dev.phrasebook.spring.editor;

import dev.phrasebook.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Set<String> messages = new HashSet<>();
    wordings.forEach(wording -> messages.add(wording.locale() + "." + wording.key()));
    for (Wording wording : wordings) {
      List<String> path = path(wording.locale() + "." + wording.key(), messages);
      Map<String, String> forms = wording.forms();
      if (isList(forms)) {
        root.put(
            path,
            IntStream.range(0, forms.size())
                .mapToObj(i -> forms.get(Integer.toString(i)))
                .toList());
      } else {
        forms.forEach(
            (form, text) ->
                root.put(
                    Stream.concat(
                            path.stream(),
                            Stream.of(form.split("\\.", -1)).filter(part -> !part.isEmpty()))
                        .toList(),
                    text));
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

  /** A key below another message stays dotted from there on, so that neither is lost. */
  private static List<String> path(String key, Set<String> messages) {
    int dot = key.indexOf('.');
    int parts = 1;
    while (dot >= 0 && !messages.contains(key.substring(0, dot))) {
      dot = key.indexOf('.', dot + 1);
      parts++;
    }
    return List.of(key.split("\\.", parts));
  }

  private void put(List<String> path, Object value) {
    if (path.size() == 1) {
      members.put(path.get(0), value);
      return;
    }
    OverridesYaml namespace =
        namespaces.computeIfAbsent(path.get(0), unused -> new OverridesYaml());
    members.put(path.get(0), namespace.members);
    namespace.put(path.subList(1, path.size()), value);
  }
}
