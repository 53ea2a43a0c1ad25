package dev.phrasebook.internal.call;

import dev.phrasebook.internal.message.Template;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lookup by key, whose arguments come by name. */
public final class KeyedCall extends Call {
  private final String key;
  private final Map<String, ?> arguments;
  private final List<String> defaultTexts;
  private final boolean strict;

  /**
   * Starts a call.
   *
   * @param defaultTexts what to show after a failure: the first whose arguments are all given
   * @param strict whether a fault is thrown, whatever the application's handler does
   */
  public KeyedCall(
      RequestedLocale locale,
      String key,
      boolean html,
      Map<String, ?> arguments,
      List<String> defaultTexts,
      boolean strict) {
    super(locale, html);
    this.key = key;
    this.arguments = arguments;
    this.defaultTexts = defaultTexts;
    this.strict = strict;
  }

  @Override
  String key() {
    return key;
  }

  @Override
  List<String> givenNames() {
    return arguments.keySet().stream().map(String::valueOf).sorted().toList();
  }

  @Override
  @Nullable Object given(String name, int index) {
    Object value = arguments.get(name);
    return value != null || arguments.containsKey(name) ? value : MISSING;
  }

  @Override
  boolean isStrict() {
    return strict;
  }

  @Override
  String lastResort() {
    for (String text : defaultTexts) {
      Template template = Template.parse(text);
      if (arguments.keySet().containsAll(template.names())) {
        return plain(
            template.fill(
                placeholder -> {
                  Object value = argument(placeholder.name(), -1);
                  return value == null ? "" : locale.asItPrints(placeholder, value, false);
                }));
      }
    }
    return super.lastResort();
  }
}
