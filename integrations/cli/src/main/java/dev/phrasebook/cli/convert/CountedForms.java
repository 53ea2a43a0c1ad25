package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Another library's plural rule in CLDR's terms, found by trying counts on both.
 *
 * @param branches what each category takes, and {@code =0} and {@code =1} where they differ
 * @param disputed the first count for which the branches give something else, or -1
 */
record CountedForms<T>(Map<String, T> branches, int disputed) {
  static <T> CountedForms<T> of(Tag locale, IntFunction<@Nullable T> chosen) {
    PluralRule rule = PluralRule.of(locale);
    Map<String, T> branches = new LinkedHashMap<>();
    int disputed = -1;
    // 1 and 0 come last: where they are exceptions to their category, they have forms of their own.
    for (int count :
        IntStream.concat(IntStream.rangeClosed(2, 1000), IntStream.of(1_000_000, 1, 0)).toArray()) {
      T own = chosen.apply(count);
      if (own == null
          || own.equals(branches.computeIfAbsent(rule.category(count).key(), unused -> own))) {
        continue;
      }
      if (count <= 1) {
        branches.put("=" + count, own);
      } else if (disputed < 0) {
        disputed = count;
      }
    }
    return new CountedForms<>(branches, disputed);
  }
}
