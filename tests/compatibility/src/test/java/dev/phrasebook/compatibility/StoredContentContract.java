package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.phrasebook.Edit;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What today's stores must do with a release's content. */
abstract class StoredContentContract<S extends Store & RecordStore> {
  /** Makes a store hold what the release wrote, and nothing else. */
  abstract void restore(Release release) throws Exception;

  /** Returns a new client of that store. */
  abstract S open();

  @ParameterizedTest
  @MethodSource(Release.SINCE_SECOND)
  void historyIsRead(Release release) throws Exception {
    restore(release);
    S store = open();

    for (Wording wording : Content.OVERRIDES) {
      assertThat(store.history(wording.locale(), wording.key()))
          .extracting(Edit::author, Edit::before, Edit::after)
          .containsExactly(tuple(Content.AUTHOR, Map.of(), wording.forms()));
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everythingIsRead(Release release) throws Exception {
    restore(release);
    S store = open();

    assertThat(store.load()).containsExactlyInAnyOrderElementsOf(Content.OVERRIDES);
    assertThat(store.read(Content.RECORDS.keySet())).isEqualTo(Content.RECORDS);
    assertThat(store.revision()).isEqualTo(open().revision());
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void overridesAreChangedRemovedAndAdded(Release release) throws Exception {
    restore(release);
    S store = open();
    Object revision = store.revision();
    Wording changed = new Wording("en", Content.ESCAPED.key(), Map.of("", "Plain"));
    Wording added = new Wording("fr", "title", Map.of("", "Salon de thé"));

    assertThat(store.replace(changed, Map.of())).isFalse();
    assertThat(store.replace(changed, Content.ESCAPED.forms())).isTrue();
    assertThat(store.replace(new Wording("de", "greeting", Map.of()), Content.GREETING.forms()))
        .isTrue();
    assertThat(store.replace(added, Map.of())).isTrue();

    assertThat(open().load())
        .containsExactlyInAnyOrder(changed, added, Content.UNREAD, Content.STEPS);
    assertThat(open().revision()).isNotEqualTo(revision);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void recordsAreChangedRemovedAndAdded(Release release) throws Exception {
    restore(release);
    S store = open();

    assertThat(store.replace(Content.TEAPOT, "de", "Kanne", null)).isFalse();
    assertThat(store.replace(Content.TEAPOT, "de", "Kanne", "Teekanne")).isTrue();
    assertThat(store.replace(Content.TEAPOT, "pt-BR", null, "Bule")).isTrue();
    assertThat(store.replace(Content.TEAPOT, "fr", "Théière", null)).isTrue();

    assertThat(open().read(Content.RECORDS.keySet()))
        .isEqualTo(
            Map.of(
                Content.TEAPOT,
                Map.of("de", "Kanne", "fr", "Théière"),
                Content.PAGE,
                Content.RECORDS.get(Content.PAGE)));
  }
}
