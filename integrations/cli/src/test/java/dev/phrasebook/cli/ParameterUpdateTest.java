package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.Layers;
import dev.phrasebook.cli.edit.ParameterUpdate;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parameters get their names and types in all locales, and nothing else changes. */
class ParameterUpdateTest {
  private UserFolder user;

  @BeforeEach
  void aDesk(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @Test
  void genericTypesAndMethodsAreKeptWhole() throws IOException {
    String texts =
        """
        en:
          # @args %1$s: java.util.Map<String, ? extends Number>, %2$s
          # @format %2$s: app.Shows::currency(arg0)
          sums: "%%{%1$s} %%{%2$s}"
        """;
    user.write("locales/en.yml", texts.formatted("arg0", "arg1"));

    assertThat(update(Map.of("sums", "all, total")).refused()).isEmpty();
    assertThat(user.read("locales/en.yml")).isEqualTo(texts.formatted("all", "total"));
  }

  @Test
  void namesChangeInTextsAndDeclarationsAndASecondRunChangesNothing() throws IOException {
    user.write(
            "locales/en.yml",
            """
            en:
              # A reminder.
              due: "Bring %{arg0} by %{arg1}, not %%{arg0}."
              # @args arg0: java.math.BigDecimal
              # @args arg1
              # @format arg0: currency(arg1)
              # @positions arg1, arg0
              price: "%{arg0}"
              files: {one: "A file of %{arg0}", other: "%{count} files of %{arg0}"}
              swap: "%{a} %<b>d"
              plain: Plain
            """)
        .write(
            "locales/de.yml",
            """
            de:
              due: "Bis %{arg1}: %{arg0}"
              # @args arg0: java.math.BigDecimal
              price: "%{arg0}"
            """)
        .ok("confirm ./locales");
    Map<String, String> wanted =
        Map.of(
            "due", "title java.lang.String, day java.time.LocalDate",
            "price", "total, unit",
            "files", "count long, owner",
            "swap", "b, a int",
            "plain", "");

    ParameterUpdate.Result result = update(wanted);

    assertThat(result.refused()).isEmpty();
    assertThat(user.read("locales/en.yml"))
        .isEqualTo(
            """
            en:
              # A reminder.
              # @args title: String, day: java.time.LocalDate
              due: "Bring %{title} by %{day}, not %%{arg0}."
              # @args total: java.math.BigDecimal, unit
              # @format total: currency(unit)
              # @positions unit, total
              price: "%{total}"
              # @args count, owner
              files: {one: "A file of %{owner}", other: "%{count} files of %{owner}"}
              # @args b, a: int
              swap: "%{b} %<a>d"
              plain: Plain
            """);
    assertThat(user.read("locales/de.yml"))
        .contains("Bis %{day}: %{title}", "# @args total: java.math.BigDecimal, unit\n");
    assertThat(result.after().all().get(0).analysis().signature("due").names())
        .containsExactly("title", "day");
    assertThat(result.change().confirmations()).isNotEmpty();
    assertThat(layers(null, "locales").analysis().outdatedKeys(Tag.of("de"))).isEmpty();
    assertThat(update(wanted).change().files()).isEmpty();
  }

  @Test
  void keysInFlowMappingsMoveToLinesOfTheirOwn() throws IOException {
    user.write("locales/en.yml", "en:\n  a: {hi: \"Hi %{arg0}\", b: {bye: \"Bye %{arg0}\"}}\n");

    assertThat(update(Map.of("a.hi", "name", "a.b.bye", "who")).refused()).isEmpty();

    assertThat(user.read("locales/en.yml"))
        .isEqualTo(
            """
            en:
              a: {
                # @args name
                hi: "Hi %{name}", b: {
                # @args who
                bye: "Bye %{who}"}}
            """);
  }

  @Test
  void aKeyThatWouldChangeAnythingElseIsRefusedAndTheRestGoesOn() throws IOException {
    String en =
        """
        en:
          target: "T %{arg0}"
          link: :target
          anchor: &text "A %{arg0}"
          alias: *text
          # @args arg0
          space:
            inner: "I %{arg0}"
          part: "P %{arg0}"
          # @format p: message(part)
          whole: "W %{p}"
          formatted: "F %{arg0}"
          counted: "C %{arg0}"
          twice: "%{arg0} %{arg1}"
          broken: "B %{arg0}"
          first: "%{arg0} %{arg1}"
          second: "%{arg0} %{arg1}"
          good: "G %{arg0}"
        """;
    user.write("locales/en.yml", en)
        .write("locales/more.en.json", "{\"json\": \"J %{arg0}\"}")
        .write("locales/de.yml", "de: {broken: \"B %{name}\", second: :first}")
        .write("locales/locale.yml", "formats: {price: number}\n");
    Map<String, String> bad = new HashMap<>();
    Stream.of("target", "anchor", "space.inner", "broken", "json", "unknown")
        .forEach(key -> bad.put(key, "name"));
    bad.putAll(
        Map.of(
            "part", "arg0 int",
            "formatted", "price",
            "counted", "count long",
            "twice", "x, x",
            "first", "x, y",
            "second", "y, x"));
    Map<String, String> wanted = new HashMap<>(bad);
    wanted.put("good", "name");

    Map<String, String> refused = update(wanted).refused();

    assertThat(refused).containsOnlyKeys(bad.keySet());
    assertThat(refused.get("target")).contains("en.link links to target");
    assertThat(refused.get("anchor")).contains("en.alias would not read back");
    assertThat(user.read("locales/en.yml"))
        .isEqualTo(en.replace("good: \"G %{arg0}", "# @args name\n  good: \"G %{name}"));
  }

  @Test
  void aLinkAndItsTargetMayBeRenamedAlike() throws IOException {
    user.write("locales/en.yml", "en:\n  hi: Hi %{arg0}\n  hello: :hi\n");

    assertThat(update(Map.of("hi", "name", "hello", "name")).refused()).isEmpty();

    assertThat(user.read("locales/en.yml"))
        .isEqualTo("en:\n  # @args name\n  hi: Hi %{name}\n  # @args name\n  hello: :hi\n");
  }

  @Test
  void layersAndExtendingFoldersFollow() throws IOException {
    user.write("locales/en.yml", "en:\n  hi: Hi %{arg0}\n")
        .write("brand/en.yml", "en:\n  hi: Ahoy %{arg0}\n")
        .write("app/en.yml", "en:\n  hi: Hello %{arg0}\n");
    Layers library = layers(null, "locales", "brand");
    List<Layers> all = List.of(library, layers(library, "app"));

    ParameterUpdate.Result result = update(all, Map.of("hi", "name java.lang.String"), Set.of());

    assertThat(result.refused()).isEmpty();
    assertThat(user.read("locales/en.yml")).endsWith("# @args name: String\n  hi: Hi %{name}\n");
    assertThat(user.read("brand/en.yml")).endsWith("# @args name: String\n  hi: Ahoy %{name}\n");
    assertThat(user.read("app/en.yml")).isEqualTo("en:\n  hi: Hello %{name}\n");
    assertThat(result.after().all().get(1).library()).isSameAs(result.after().all().get(0));
  }

  @Test
  void aSettingIsSwitchedOnOnce() throws IOException {
    user.write("locales/en.yml", "en:\n  hi: Hi\n");

    assertThat(switchOn()).hasSize(1);
    assertThat(user.read("locales/locale.yml")).isEqualTo("jvm_locale: true\n");
    assertThat(switchOn()).isEmpty();

    user.write("locales/locale.yml", "jvm_locale: false # for now\ndefault: en\n");
    switchOn();
    assertThat(user.read("locales/locale.yml"))
        .isEqualTo("jvm_locale: true # for now\ndefault: en\n");

    user.write("locales/locale.yml", "default: en\n");
    switchOn();
    assertThat(user.read("locales/locale.yml")).isEqualTo("default: en\njvm_locale: true\n");
  }

  private List<FileChange> switchOn() throws IOException {
    return update(List.of(layers(null, "locales")), Map.of(), Set.of("jvm_locale"))
        .change()
        .files();
  }

  @Test
  void anUnknownSettingFailsTheWhole() throws IOException {
    user.write("locales/en.yml", "en:\n  hi: Hi %{arg0}\n");
    List<Layers> all = List.of(layers(null, "locales"));

    assertThatThrownBy(() -> update(all, Map.of("hi", "name"), Set.of("no_such_thing")))
        .hasMessageContainingAll("Nothing was written", "no_such_thing");
  }

  private ParameterUpdate.Result update(Map<String, String> wanted) throws IOException {
    return update(List.of(layers(null, "locales")), wanted, Set.of());
  }

  /** Takes each key's parameters as {@code name type, name}, and writes the result. */
  private ParameterUpdate.Result update(
      List<Layers> all, Map<String, String> wanted, Set<String> settings) throws IOException {
    Map<String, List<Parameter>> parameters = new HashMap<>();
    wanted.forEach((key, list) -> parameters.put(key, parameters(list)));
    ParameterUpdate.Result result =
        ParameterUpdate.of(new Catalogs(user.path("locales"), all), parameters, settings);
    for (List<FileChange> files :
        List.of(result.change().files(), result.change().confirmations())) {
      for (Map.Entry<Path, byte[]> file : FileChange.contents(files).entrySet()) {
        Files.write(file.getKey(), file.getValue());
      }
    }
    return result;
  }

  private static List<Parameter> parameters(String list) {
    return Stream.of(list.split(", ", -1))
        .filter(each -> !each.isEmpty())
        .map(each -> each.split(" ", -1))
        .map(words -> new Parameter(words[0], words.length > 1 ? words[1] : Parameter.OBJECT))
        .toList();
  }

  private Layers layers(@Nullable Layers library, String... names) throws IOException {
    List<Path> folders = Stream.of(names).map(user::path).toList();
    Analysis.Request own = new Analysis.Request(folders, null, false);
    Analysis analysis = Analysis.of(library == null ? own : own.extending(library.asLibrary()));
    return new Layers(
        "app.Messages", folders, analysis.withConfirmations(folders, Map.of()), library);
  }
}
