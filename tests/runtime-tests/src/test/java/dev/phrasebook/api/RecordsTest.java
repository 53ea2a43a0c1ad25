package dev.phrasebook.api;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.ConflictException;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Records;
import dev.phrasebook.StoreException;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
  private final Project project = new Project();
  private final FlakyStore store = new FlakyStore();
  private Records records;

  /** The real stores have tests of their own. This one counts reads, and fails on request. */
  private static final class FlakyStore implements RecordStore {
    final Map<Field, Map<String, String>> texts = new HashMap<>();
    volatile boolean down;
    final List<Thread> failedReaders = new CopyOnWriteArrayList<>();
    int reads;

    @Override
    public synchronized Map<Field, Map<String, String>> read(Collection<Field> fields) {
      reads++;
      if (down) {
        failedReaders.add(Thread.currentThread());
        throw new StoreException("down", null);
      }
      return fields.stream()
          .filter(texts::containsKey)
          .collect(toMap(field -> field, field -> Map.copyOf(texts.get(field))));
    }

    @Override
    public synchronized boolean replace(Field field, String locale, String text, String basedOn) {
      Map<String, String> own = texts.computeIfAbsent(field, unused -> new HashMap<>());
      boolean current = Objects.equals(own.get(locale), basedOn);
      if (current) {
        own.compute(locale, (unused, old) -> text);
      }
      return current;
    }
  }

  @BeforeEach
  void someProducts() {
    project.file("locale.yml", "fallbacks: {ca: es}");
    records = project.translator("en", "{en: {a: A}, de: {a: A}}").records(store);
    in("en").put("product", 1, "name", "Pot");
    in("en").put("product", 2, "name", "Cup %{not_a_placeholder}");
    in("de").put("product", 1, "name", "Kanne");
    in("es").put("product", 1, "name", "Tetera");
  }

  private Records in(String tag) {
    return records.in(Locale.forLanguageTag(tag));
  }

  @ParameterizedTest
  @CsvSource({"de, Kanne", "de-AT, Kanne", "es-MX, Tetera", "ca, Tetera", "ja, Pot"})
  void contentFallsBackAsMessagesDo(String locale, String name) {
    assertThat(in(locale).get("product", 1, "name")).contains(name);
  }

  @Test
  void aListTakesOneReadAndKeepsItsOrder() {
    store.reads = 0;

    assertThat(in("de").getAll("product", List.of(2, 3, 1), "name"))
        .containsExactly(entry(2, "Cup %{not_a_placeholder}"), entry(1, "Kanne"));
    assertThat(store.reads).isOne();
  }

  @Test
  void anEditBasedOnAnOldValueIsAConflict() {
    assertThatThrownBy(() -> in("de").save("product", 1, "name", "Topf", "Krug"))
        .isInstanceOf(ConflictException.class);

    in("de").save("product", 1, "name", "", "Kanne");
    assertThat(in("de").get("product", 1, "name")).contains("Pot");
  }

  @Test
  void theLastGoodTextBridgesAFailure() {
    in("de").get("product", 1, "name");
    in("de").put("product", 1, "name", "Topf");
    store.down = true;

    assertThat(in("de").getAll("product", List.of(1, 2), "name"))
        .containsExactly(entry(1, "Kanne"));

    store.down = false;
    await().until(() -> in("de").get("product", 1, "name").equals(Optional.of("Topf")));
  }

  @Test
  void aStoreThatFailsIsProbedInTheBackgroundAndNotByCallers() {
    store.down = true;

    await()
        .pollInSameThread()
        .until(
            () -> in("de").get("product", 1, "name").isEmpty() && store.failedReaders.size() > 2);

    assertThat(store.failedReaders).containsOnlyOnce(Thread.currentThread());
    store.down = false;
  }

  @Test
  void putsAtTheSameMomentAreNoConflict() {
    IntStream.range(0, 2000)
        .parallel()
        .forEach(i -> in("de").put("product", 1, "name", "Kanne " + i));

    assertThat(in("de").get("product", 1, "name")).get().asString().startsWith("Kanne ");
  }
}
