package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Counts the entries of a very large catalogue without storing them, so that a locale past the
 * limit is refused before its trees fill the heap. {@link TreeReader} counts what aliases add.
 */
public final class EntryCounter {
  private final Map<String, Integer> entries = new HashMap<>();
  private final Map<String, Set<LocaleFile>> sources = new HashMap<>();
  private final Set<LocaleFile> refused = new HashSet<>();
  private final Findings findings;

  private EntryCounter(Findings findings) {
    this.findings = findings;
  }

  /** Reports each locale that has too many entries, and returns its files. */
  static Set<LocaleFile> overfull(List<LocaleFile> files, Set<Tag> configured, Findings findings) {
    EntryCounter counter = new EntryCounter(findings);
    if (files.stream().mapToLong(EntryCounter::mostEntries).sum() > Limits.ENTRIES) {
      for (LocaleFile file : files) {
        try {
          counter.count(file, new FileLocales(file, configured, null));
        } catch (UnreadableFile reportedWhenRead) {
          // The error is reported when the file is read.
        }
      }
    }
    return counter.refused;
  }

  /** Fails if one file, whatever its locales, has more values than the limit allows. */
  public static void requireRoom(Source source, boolean json) throws UnreadableFile {
    if (source.text().length() <= 2 * Limits.ENTRIES) {
      return;
    }
    Events events = new Events(source, json);
    int nodes = 0;
    int depth = 0;
    for (Event event = events.next();
        !event.is(Event.ID.StreamEnd) && depth <= Limits.DEPTH;
        event = events.next()) {
      depth += event instanceof CollectionStartEvent ? 1 : 0;
      depth -= event instanceof CollectionEndEvent ? 1 : 0;
      // An entry has a key, a value and its share of the namespaces above it.
      if (event instanceof NodeEvent && ++nodes > 3 * Limits.ENTRIES) {
        throw new UnreadableFile(
            Check.LIMIT,
            source,
            event.getStartMark().getIndex(),
            "The file has too many entries. Split it.");
      }
    }
  }

  /** A cheap upper bound on a file's entries: each needs a line break or a comma. */
  private static long mostEntries(LocaleFile file) {
    try {
      if (!Files.isRegularFile(file.content()) || Files.size(file.content()) > Limits.FILE_BYTES) {
        return 0;
      }
      long separators = 1;
      byte previous = 0;
      for (byte each : Files.readAllBytes(file.content())) {
        separators += each == ',' || each == '\r' || (each == '\n' && previous != '\r') ? 1 : 0;
        previous = each;
      }
      return separators;
    } catch (IOException reportedWhenRead) {
      return 0;
    }
  }

  private void count(LocaleFile file, FileLocales locales) throws UnreadableFile {
    Source source = Decoder.decode(file);
    Events events = new Events(source, file.isJson());
    Deque<Boolean> inMapping = new ArrayDeque<>();
    String locale = locales.hint().map(Tag::id).orElse("");
    boolean atKey = false;
    boolean empty = false;
    for (Event event = events.next();
        !event.is(Event.ID.StreamEnd) && inMapping.size() <= Limits.DEPTH;
        event = events.next()) {
      boolean isEntry = false;
      if (event instanceof CollectionStartEvent) {
        atKey = event.is(Event.ID.MappingStart);
        inMapping.push(atKey);
      } else if (event instanceof CollectionEndEvent) {
        inMapping.pop();
        isEntry = empty;
        atKey = Boolean.TRUE.equals(inMapping.peek());
      } else if (event instanceof NodeEvent) {
        if (atKey && inMapping.size() == 1 && event instanceof ScalarEvent root) {
          locale =
              locales.isKnown(root.getValue())
                  ? Tag.of(root.getValue()).id()
                  : locales.hint().map(Tag::id).orElse("");
        }
        isEntry = !atKey;
        atKey = !atKey && Boolean.TRUE.equals(inMapping.peek());
      }
      empty = event instanceof CollectionStartEvent;
      if (isEntry && !add(locale, file, new Place(source, event.getStartMark().getIndex()))) {
        return;
      }
    }
  }

  private boolean add(String locale, LocaleFile file, Place place) {
    Set<LocaleFile> files = sources.computeIfAbsent(locale, unused -> new HashSet<>());
    files.add(file);
    int count = entries.merge(locale, 1, Integer::sum);
    if (count == Limits.ENTRIES + 1) {
      findings.general(
          Check.LIMIT,
          place,
          (locale.isEmpty() ? "A locale" : locale)
              + " has more than "
              + Limits.show(Limits.ENTRIES)
              + " entries. Split the catalogue.");
    }
    if (count > Limits.ENTRIES) {
      refused.addAll(files);
    }
    return count <= Limits.ENTRIES;
  }
}
