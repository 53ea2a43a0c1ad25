package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a translation's lists, whose items may be blank or numbered. */
final class TranslatedLists {
  private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,3}");
  private static final Pattern MONTHS = Pattern.compile("date\\.(abbr_)?month_names");
  private static final Pattern DAYS = Pattern.compile("date\\.(abbr_)?day_names");

  private TranslatedLists() {}

  static Items of(String key, Entry.Sequence list) {
    List<Entry.Text> texts = list.items();
    return items(key, texts.size(), texts::get);
  }

  /**
   * Returns the list that a mapping from numbers to texts stands for, or null. The numbers are
   * positions from 0, or from 1 if they end at the original's length.
   *
   * @param original the default locale's message, without which only months and days are lists
   */
  static @Nullable Items numbered(String key, Entry.Group group, @Nullable Definition original) {
    boolean months = key.startsWith("date.") && MONTHS.matcher(key).matches();
    boolean days = key.startsWith("date.") && DAYS.matcher(key).matches();
    int size =
        original != null && original.message() instanceof Items list ? list.items().size() : 0;
    if (size == 0 && (original != null || !(months || days))) {
      return null;
    }
    TreeMap<Integer, Entry.Text> byNumber = new TreeMap<>();
    for (Map.Entry<String, Entry> child : group.children().entrySet()) {
      if (!INDEX.matcher(child.getKey()).matches()
          || !(child.getValue() instanceof Entry.Text text)) {
        return null;
      }
      byNumber.put(Integer.valueOf(child.getKey()), text);
    }
    if (days && byNumber.lastKey() > 6) {
      return null; // Some count from Sunday and some from Monday.
    }
    if (size == 0) {
      size = months ? 13 : 7;
    }
    int first =
        byNumber.firstKey() > 0 && (months ? size == 12 : byNumber.lastKey() == size) ? 1 : 0;
    return items(key, Math.max(size, byNumber.lastKey() + 1 - first), i -> byNumber.get(i + first));
  }

  /** The name of a month or a day is never meant to be empty. */
  private static Items items(String key, int size, IntFunction<Entry.@Nullable Text> texts) {
    List<Template> items = new ArrayList<>();
    Set<Integer> meantEmpty = new HashSet<>();
    for (int i = 0; i < size; i++) {
      Entry.Text text = texts.apply(i);
      items.add(Template.parse(text == null ? "" : text.value()));
      if (text != null && text.tagged() && text.value().isEmpty()) {
        meantEmpty.add(i);
      }
    }
    boolean ofDates = MONTHS.matcher(key).matches() || DAYS.matcher(key).matches();
    return new Items(items, ofDates ? Set.of() : meantEmpty);
  }
}
