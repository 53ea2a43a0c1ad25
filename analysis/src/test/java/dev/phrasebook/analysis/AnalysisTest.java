package dev.phrasebook.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neither threads nor reuse change what an analysis gives. */
class AnalysisTest {
  @TempDir Path folder;
  @TempDir Path aside;

  @BeforeEach
  void writeLocales() throws IOException {
    write(
        "en.yml",
        """
        en:
          # @args day: java.time.LocalDate
          due: Due %{day}
          shop: {hello: "Hello %{name}", bye: Bye}
        """);
    write("de.yml", "de: {due: 'Am %{day}', shop: {hello: 'Hallo %{name}'}}");
    write("more.de.yml", "de: {shop: {bye: Tschüss}}");
    write("fr.yml", "fr: {due: 'Le %{jour}', shop: {bye: Salut}}");
    write("mixed.yml", "it: {shop: {bye: Ciao}}\npirate: {shop: {bye: Arr}}");
    write("messages_es.yml", "shop: {bye: Adiós}");
  }

  @Test
  void severalThreadsGiveWhatOneGives() throws IOException {
    for (String locale : List.of("cs", "da", "fi", "hu", "ja", "ko", "nl", "pl", "ru", "sv")) {
      write(locale + ".yml", locale + ": {due: a, due: '%{ day}', own: b, shop: {bye: ':x'}}");
      write("z." + locale + ".yml", locale + ": {own: c, shop: {hello: [d]}}");
    }
    write("pt.yml", "pt: [");

    List<String> expected = all(analyse(Workers.ONE));

    assertThat(expected).hasSizeGreaterThan(100);
    for (int round = 0; round < 5; round++) {
      assertThat(all(analyse(new Workers(4)))).isEqualTo(expected);
    }
  }

  @Test
  void aLimitAcrossFilesTripsAtTheSamePlace() throws IOException {
    for (int file = 0; file < 8; file++) {
      StringBuilder yaml = new StringBuilder();
      for (int i = 0; i < Limits.LOCALES / 6; i++) {
        yaml.append("de-x-f").append(file).append("n").append(i).append(":\n");
      }
      write("many" + file + ".yml", yaml.toString());
    }

    List<String> expected = all(analyse(Workers.ONE));

    assertThat(expected).anyMatch(line -> line.contains("many5.yml") && line.contains("[limit]"));
    assertThat(all(analyse(new Workers(4)))).isEqualTo(expected);
  }

  @Test
  void onlyTheCallingThreadAsksAboutTypes() throws IOException {
    Set<Thread> asking = ConcurrentHashMap.newKeySet();

    Analysis.of(
        new Analysis.Request(
            List.of(folder), null, false, type -> asking.add(Thread.currentThread())),
        Map.of(),
        new Workers(4));

    assertThat(asking).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de.yml          | de: {due: "Am %{tag}"}
          de.yml          | {de: {due: x}, fr: {shop: {bye: Adieu, hello: Salut}}}
          more.de.yml     | de: {}
          fr.yml          | fr: {}
          fr.yml          | fr: [
          en.yml          | en: {due: Due, shop: {bye: "Bye %{name}"}}
          en.yml          | en: {it: {shop: x}}
          nl.yml          | nl: {shop: {bye: "Dag %{x}"}}
          messages.yml    | shop: {open: Open}
          locale.yml      | ignore: {unknown-placeholder: [due]}
          """)
  void aTrialGivesWhatTheChangedFolderGives(String file, String text) throws IOException {
    Analysis before = analyse(Workers.ONE);

    Analysis trial = tryOut(before, file, text);

    write(file, text);
    Analysis after = analyse(Workers.ONE);
    assertThat(content(trial)).isEqualTo(content(after));
    List<String> fresh = new ArrayList<>(findings(after));
    fresh.removeAll(findings(before));
    assertThat(findings(trial)).containsAll(fresh).isSubsetOf(findings(after));
  }

  @Test
  void aTrialKeepsUntouchedLocalesButSeesWhatChangedOnDisk() throws IOException {
    Analysis before = analyse(Workers.ONE);
    write("messages_es.yml", "shop: {bye: Chao}");

    Analysis trial = tryOut(before, "de.yml", "de: {due: Bald}");

    assertThat(trial.messages(Tag.of("fr"))).isSameAs(before.messages(Tag.of("fr")));
    assertThat(content(trial)).contains("es.shop.bye={=Chao}", "de.shop.bye={=Tschüss}");
  }

  private Analysis tryOut(Analysis before, String file, String text) throws IOException {
    return before.withChanges(
        List.of(folder),
        Map.of(folder.resolve(file), Files.writeString(aside.resolve("text"), text)),
        null);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Analysis analyse(Workers workers) throws IOException {
    return Analysis.of(new Analysis.Request(List.of(folder), null, false), Map.of(), workers);
  }

  private static List<String> all(Analysis analysis) {
    List<String> lines = content(analysis);
    lines.addAll(findings(analysis));
    return lines;
  }

  private static List<String> findings(Analysis analysis) {
    return analysis.findings().all().stream().map(Finding::toString).toList();
  }

  private static List<String> content(Analysis analysis) {
    List<String> lines = new ArrayList<>(List.of(analysis.knownLocales().toString()));
    analysis.trees().roots().forEach((locale, root) -> addLeaves(locale.toString(), root, lines));
    for (Tag locale : analysis.catalog().messages().keySet()) {
      analysis
          .messages(locale)
          .forEach((key, each) -> lines.add(locale + "." + key + "=" + Forms.of(each.message())));
    }
    return lines;
  }

  private static void addLeaves(String key, Entry entry, List<String> lines) {
    if (entry instanceof Entry.Group group) {
      group.children().forEach((name, child) -> addLeaves(key + "." + name, child, lines));
    } else if (entry instanceof Entry.Sequence list) {
      list.items().forEach(item -> addLeaves(key + "[]", item, lines));
    } else if (entry instanceof Entry.Reference link) {
      lines.add(key + " -> " + link.target());
    } else {
      lines.add(key + ": " + ((Entry.Text) entry).value());
    }
  }
}
