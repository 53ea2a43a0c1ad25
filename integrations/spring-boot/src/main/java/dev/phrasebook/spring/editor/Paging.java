package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Overrides;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.util.unit.DataSize;

/**
 * Splits rows into pages. A page is posted whole, so it fills at most half of what Tomcat reads of
 * a form. The rest is for typing, and for drafts from other pages.
 */
record Paging(long maxBytes, int maxFields) {
  private static final int MAX_ROWS = 50;

  /** What a field's name has besides its key. */
  private static final int NAME_BYTES = 60;

  static Paging of(Binder settings) {
    return new Paging(
        settings
            .bind("server.tomcat.max-http-form-post-size", DataSize.class)
            .orElse(DataSize.ofMegabytes(2))
            .toBytes(),
        settings.bind("server.tomcat.max-parameter-count", Integer.class).orElse(1000));
  }

  /** Returns the keys of each page, of which there is at least one. */
  List<Set<String>> split(List<Overrides.Entry> entries) {
    List<Set<String>> pages = new ArrayList<>();
    Set<String> page = new HashSet<>();
    double filled = 0;
    for (Overrides.Entry entry : entries) {
      // A negative limit means none, and gives no share.
      double share =
          Math.max((double) bytes(entry) / maxBytes, (double) entry.texts().size() / maxFields);
      if (page.size() == MAX_ROWS || (!page.isEmpty() && filled + share > 0.5)) {
        pages.add(page);
        page = new HashSet<>();
        filled = 0;
      }
      page.add(entry.key());
      filled += share;
    }
    pages.add(page);
    return pages;
  }

  /** A post spells a byte with up to three characters. */
  private static long bytes(Overrides.Entry entry) {
    return entry.texts().values().stream()
        .mapToLong(text -> NAME_BYTES + 3L * (entry.key() + text).getBytes(UTF_8).length)
        .sum();
  }
}
