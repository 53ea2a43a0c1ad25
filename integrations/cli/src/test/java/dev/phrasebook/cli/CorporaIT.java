package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.Handout;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Export, edit, import and compile, on the real catalogues in {@code -Dphrasebook.corpora}. */
@EnabledIfSystemProperty(named = "phrasebook.corpora", matches = ".+")
class CorporaIT {
  /** Each format takes another language, and all go into one folder. */
  private static final Map<FileKind, String> LANGUAGES =
      new TreeMap<>(
          Map.of(
              FileKind.XLIFF, "ru", FileKind.PO, "ar", FileKind.CSV, "de", FileKind.GENGO, "ja"));

  static List<Path> corpora() throws IOException {
    try (Stream<Path> corpora = Files.list(Path.of(System.getProperty("phrasebook.corpora")))) {
      return corpora
          .map(corpus -> corpus.resolve("locales"))
          .filter(Files::isDirectory)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("corpora")
  void everyTextSurvivesTheRoundTrip(Path corpus, @TempDir Path root) throws Exception {
    UserFolder user = new UserFolder(root);
    for (LocaleFile file : LocaleFile.in(corpus)) {
      if (file.relativeName().matches("(.*[./])?(en|ru|ar|de|ja)\\.yml")) {
        user.write("locales/" + file.relativeName(), Files.readAllBytes(file.path()));
      }
    }
    user.write(
        "locales/locale.yml",
        "checks: {unknown-placeholder: warning, malformed-placeholder: warning, shape-mismatch: warning, incomplete-plural: warning, unsafe-html: warning, duplicate-key: warning}");
    List<String> calls = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Map.Entry<FileKind, String> each : LANGUAGES.entrySet()) {
      String locale = each.getValue();
      String file = "out." + each.getKey();
      user.ok("export ./locales --locale " + locale + " --output ./" + file);
      if (each.getKey() == FileKind.PO) {
        assertThat(user.exec(Programs.find("msgfmt").toString(), "--check", file)).isEmpty();
      }
      assertThat(user.ok("import ./locales ./" + file)).startsWith("Changed 0 keys");

      Handout before = handout(user, locale);
      Set<String> sound = analyse(user).catalog().of(Tag.of(locale)).keySet();
      Handout edited =
          new Handout(
              before.source(),
              before.target(),
              before.units().stream()
                  .map(
                      unit -> Keys.lineage(unit.id()).anyMatch(sound::contains) ? edit(unit) : unit)
                  .toList());
      String delivery = withStampsOf(before, each.getKey().exchange().write(edited), edited);
      user.write(file, delivery).ok("import ./locales ./" + file);

      assertThat(handout(user, locale).units()).isEqualTo(edited.units());
      Handout.Unit sample =
          edited.units().stream()
              .filter(unit -> unit.target().matches("[^%\n]*✓[^%\n]*"))
              .findFirst()
              .orElseThrow();
      calls.add("Messages.in(\"" + locale + "\").translator().translate(\"" + sample.id() + "\")");
      expected.add(sample.target());
    }
    assertThat(user.eval(calls.toArray(String[]::new))).isEqualTo(expected);
  }

  /** Settings such as a precision are left alone, since text in their place is refused. */
  private static Handout.Unit edit(Handout.Unit unit) {
    if (unit.target().matches("\\d+|true|false")) {
      return unit;
    }
    return new Handout.Unit(
        unit.id(),
        unit.source(),
        unit.target().replaceFirst("\\S", "✓ \"it's\": #$0"),
        unit.note());
  }

  /** A translator changes the texts, and leaves the stamps as they were exported. */
  private static String withStampsOf(Handout exported, String file, Handout edited) {
    Map<String, String> stamps = new HashMap<>();
    for (int i = 0; i < exported.units().size(); i++) {
      stamps.put(edited.units().get(i).stamp(), exported.units().get(i).stamp());
    }
    return Pattern.compile("\\b[0-9a-f]{8}\\b")
        .matcher(file)
        .replaceAll(stamp -> stamps.getOrDefault(stamp.group(), stamp.group()));
  }

  private static Handout handout(UserFolder user, String locale) throws IOException {
    return Handout.of(analyse(user), Tag.of(locale));
  }

  private static Analysis analyse(UserFolder user) throws IOException {
    return Analysis.of(new Analysis.Request(List.of(user.path("locales")), null, false));
  }
}
