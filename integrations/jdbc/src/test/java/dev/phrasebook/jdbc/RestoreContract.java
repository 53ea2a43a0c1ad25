package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.example.app.Messages;
import com.zaxxer.hikari.HikariDataSource;
import dev.phrasebook.Overrides;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** What a running instance does while its database is restored, lost or damaged. */
abstract class RestoreContract {
  private static final List<Wording> SAVED =
      List.of(text("a", "A"), text("b", "B"), text("c", "C"));

  private final HikariDataSource pool = new HikariDataSource();
  private final Overrides overrides = Messages.translator().overrides();

  abstract String url();

  /** Makes a backup with the database's own tool. */
  abstract void backUp() throws Exception;

  /** Restores that backup over the tables, and fails if the tool reports an error. */
  abstract void restore() throws Exception;

  /** Returns what a restore of the present content would run, with a statement for each row. */
  abstract String backUpAsScript() throws Exception;

  @BeforeEach
  void follow() {
    pool.setJdbcUrl(url());
    pool.setMinimumIdle(0);
    dropTables();
    overrides.pollEvery(Duration.ofMillis(2));
    overrides.use(open()).join();
    overrides.put(SAVED.toArray(Wording[]::new));
    poll();
  }

  @AfterEach
  void stop() {
    overrides.use().join();
    pool.close();
  }

  @Test
  void theTextsStayAtEachStepOfARestore() throws Exception {
    List<String> failures = new ArrayList<>();

    stepThrough(
        backUpAsScript(),
        step -> {
          failures.add(poll());
          assertThat(overrides.stored()).as(step).isEqualTo(SAVED);
        });

    assertThat(failures).anyMatch(failure -> failure.contains("tables are missing"));
    assertThat(failures).anyMatch(failure -> failure.matches(".*(primary key|lost rows).*"));
    assertServes(SAVED);
  }

  @Test
  void anEditAtAnyStepIsRefusedOrTakenAndTheRestoreSucceeds() throws Exception {
    String script = backUpAsScript();
    List<Wording> older = SAVED.subList(1, 3);
    overrides.put(new Wording("de", "a", Map.of()));
    List<Throwable> refusals = new ArrayList<>();

    stepThrough(
        script,
        step -> {
          poll();
          Throwable refusal = catchThrowable(() -> overrides.put(text("a", "Neu")));
          if (refusal != null) {
            refusals.add(refusal);
          }
          poll();
          assertThat(overrides.stored()).as(step).containsAll(older);
        });

    assertThat(refusals).isNotEmpty().hasOnlyElementsOfType(StoreException.class);
    assertServes(List.of(text("a", "Neu"), text("b", "B"), text("c", "C")));
  }

  @Test
  void anInstanceThatStartsAtAnyStepWritesNothingAndSeesTheRestArrive() throws Exception {
    overrides.use().join();
    List<Runnable> afterwards = new ArrayList<>();

    stepThrough(
        backUpAsScript(),
        step -> {
          if (step.matches("DROP TABLE .*phrasebook_changes") && url().contains("postgresql")) {
            return; // No table is left, so only pg_restore's own connection tells.
          }
          JdbcStore store = open();
          try {
            Object revision = store.revision();
            if (!store.load().containsAll(SAVED)) {
              afterwards.add(() -> assertThat(store.revision()).as(step).isNotEqualTo(revision));
              afterwards.add(() -> assertThat(store.changesSince(revision)).as(step).isEmpty());
            }
          } catch (StoreException e) {
            assertThat(e).as(step).hasMessageContaining("If a restore is running");
          }
          afterwards.add(() -> assertThat(store.load()).as(step).isEqualTo(SAVED));
        });

    afterwards.forEach(Runnable::run);
  }

  @Test
  void anOlderBackupIsServedOnceTheRealToolHasRestoredIt() throws Exception {
    backUp();
    overrides.put(text("a", "Neu"), text("d", "D"));

    restore();

    assertServes(SAVED);
  }

  @Test
  void editsAfterARestoreDoNotHideItFromAnInstanceThatSleptThroughIt() throws Exception {
    backUp();
    overrides.put(text("a", "Neu"));
    poll();
    overrides.pollEvery(Duration.ofDays(1));

    restore();
    open().replace(text("d", "D"), Map.of());
    open().replace(text("e", "E"), Map.of());
    overrides.pollEvery(Duration.ofMillis(2));

    assertServes(Stream.concat(SAVED.stream(), Stream.of(text("d", "D"), text("e", "E"))).toList());
  }

  @Test
  void tablesThatAnotherInstanceMadeAnewDoNotReplaceTheTexts() throws Exception {
    backUp();
    dropTables();
    assertHolds("tables are missing");
    JdbcStore fresh = open();
    fresh.load();
    assertHolds("made anew");
    fresh.replace(text("d", "D"), Map.of());
    assertHolds("made anew");

    restore();

    assertServes(SAVED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowsDeletedByHandStayUntilAReloadOrANewToken(boolean reload) {
    execute("DELETE FROM phrasebook_overrides");
    assertHolds("lost rows");
    assertThatThrownBy(() -> overrides.put(text("d", "D"))).hasMessageContaining("lost rows");

    if (reload) {
      overrides.reload().join();
    } else {
      execute("UPDATE phrasebook_revision SET token = 'by hand'");
    }

    assertServes(List.of());
    overrides.put(text("d", "D"));
    assertServes(List.of(text("d", "D")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM phrasebook_revision",
        "INSERT INTO phrasebook_revision VALUES (2, '')"
      })
  void aDamagedRevisionTableNamesARemedyThatWorks(String damage) {
    execute(damage);
    assertHolds("rows in place of one");
    assertThatThrownBy(open()::load).hasMessageContaining("rows in place of one");
    assertThatThrownBy(() -> overrides.put(text("d", "D"))).isInstanceOf(StoreException.class);

    Stream.of(poll().replaceAll(".* run: |\\.$", "").split(";", -1)).forEach(this::execute);

    assertServes(SAVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM phrasebook_changes WHERE message_key = 'a'",
        "UPDATE phrasebook_changes SET previous_token = token",
        "ALTER TABLE phrasebook_changes DROP COLUMN previous_token",
        "DROP TABLE phrasebook_changes"
      })
  void aDamagedChangeLogHidesNoEdit(String damage) {
    overrides.pollEvery(Duration.ofDays(1));
    open().replace(text("a", "Neu"), text("a", "A").forms());
    open().replace(text("b", "Neu"), text("b", "B").forms());

    execute(damage);
    overrides.pollEvery(Duration.ofMillis(2));

    assertServes(List.of(text("a", "Neu"), text("b", "Neu"), text("c", "C")));
  }

  /** Runs a script, and a check after each statement that changes one of the store's tables. */
  private void stepThrough(String script, Consumer<String> check) throws SQLException {
    String statements = script.replaceAll("(?m)^(--|\\\\|/\\*M!999999).*", "");
    try (Connection connection = DriverManager.getConnection(url());
        Statement statement = connection.createStatement()) {
      for (String step : statements.strip().split(";\\s*(\\n\\s*|$)", -1)) {
        if (!step.isEmpty()) {
          statement.execute(step);
        }
        if (step.matches("(?s)(DROP|CREATE|INSERT|ALTER).*phrasebook_.*")) {
          check.accept(step);
        }
      }
    }
  }

  /** Waits for a poll that began after this call, and returns its failure or an empty string. */
  private String poll() {
    for (int i = 0; i < 3; i++) { // One may be under way, and a status changes in two steps.
      List<Overrides.Status> before = overrides.status();
      await()
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(1))
          .atMost(Duration.ofMinutes(1))
          .until(() -> !overrides.status().equals(before));
    }
    Throwable failure = overrides.status().get(0).failure();
    return failure == null ? "" : String.valueOf(failure.getMessage());
  }

  private void assertServes(List<Wording> expected) {
    assertThat(poll()).isEmpty();
    assertThat(overrides.stored()).isEqualTo(expected);
  }

  private void assertHolds(String failure) {
    assertThat(poll()).contains(failure);
    assertThat(overrides.stored()).isEqualTo(SAVED);
    assertThat(Messages.translator().in(Locale.GERMAN).translate("a")).isEqualTo("A");
  }

  JdbcStore open() {
    return JdbcContract.patient(pool);
  }

  void dropTables() {
    execute(JdbcContract.DROP_TABLES);
  }

  void execute(String sql) {
    new JdbcTemplate(pool).execute(sql);
  }

  private static Wording text(String key, String text) {
    return Wording.of(Locale.GERMAN, key, text);
  }
}
