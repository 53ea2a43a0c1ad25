package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.Backend;
import dev.phrasebook.ConflictException;
import dev.phrasebook.I18n;
import dev.phrasebook.Overrides;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BackendsTest {
  private final Project project = new Project();
  private Translator german;
  private Overrides overrides;

  @BeforeEach
  void aCatalogue() {
    german = project.translator("de", "{en: {hi: 'Hi %{name}'}, de: {hi: 'Hallo %{name}'}}");
    overrides = german.overrides();
  }

  @AfterEach
  void stop() {
    overrides.use().join();
    I18n.setProblemHandler(ProblemHandler.logging());
  }

  private static Wording hi(String text) {
    return Wording.of(Locale.GERMAN, "hi", text);
  }

  private String hi() {
    return german.translate("hi", Map.of("name", "Jo"));
  }

  @Test
  void theFirstBackendWithAFittingTextWins() {
    I18n.setProblemHandler(ProblemHandler.strict());

    overrides
        .use(
            () -> List.of(hi("%{oops}")),
            () -> List.of(hi("Zweiter")),
            () -> List.of(hi("Dritter")))
        .join();

    assertThat(hi()).isEqualTo("Zweiter");
  }

  @Test
  void aBackendThatFailsKeepsItsLastGoodTextAndCatchesUp() {
    AtomicReference<Backend> state = new AtomicReference<>(() -> List.of(hi("Alt")));
    overrides.use(() -> state.get().load()).join();

    state.set(
        () -> {
          throw new StoreException("down", null);
        });
    assertThatThrownBy(() -> overrides.reload().join()).hasRootCauseMessage("down");
    assertThat(hi()).isEqualTo("Alt");

    state.set(() -> List.of(hi("Neu")));
    await().until(() -> hi().equals("Neu"));
  }

  @Test
  void aSlowBackendHoldsUpNeitherCallsNorOtherBackends() {
    CompletableFuture<Collection<Wording>> slow = new CompletableFuture<>();

    CompletableFuture<Void> loaded = overrides.use(slow::join, () -> List.of(hi("Schnell")));

    await().until(() -> hi().equals("Schnell"));
    slow.complete(List.of(hi("Langsam")));
    loaded.join();
    assertThat(hi()).isEqualTo("Langsam");
  }

  @Test
  void aLoadThatBeganBeforeAnEditDoesNotUndoIt() {
    Store store = Store.inMemory();
    CompletableFuture<Void> read = new CompletableFuture<>();
    CompletableFuture<Void> edited = new CompletableFuture<>();
    CompletableFuture<Void> loaded =
        overrides.use(
            new Store() {
              @Override
              public Collection<Wording> load() {
                Collection<Wording> content = store.load();
                read.complete(null);
                edited.join();
                return content;
              }

              @Override
              public boolean replace(Wording wording, Map<String, String> basedOn) {
                return store.replace(wording, basedOn);
              }
            });

    read.join();
    overrides.save(hi("Neu"), Map.of());
    edited.complete(null);
    loaded.join();

    assertThat(hi()).isEqualTo("Neu");
  }

  @Test
  void anEditBasedOnAnOldValueIsAConflict() {
    Store store = Store.inMemory();
    overrides.use(store).join();
    store.replace(hi("Ihres"), Map.of());

    assertThatThrownBy(() -> overrides.save(hi("Meines"), Map.of()))
        .isInstanceOf(ConflictException.class);
    assertThat(hi()).isEqualTo("Ihres");

    overrides.save(hi("Meines"), hi("Ihres").forms());
    assertThat(hi()).isEqualTo("Meines");
  }
}
