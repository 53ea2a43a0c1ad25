package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.MessageSource;

/** In these sources, «old|new» marks an edit, and "LEFT reason" a line that is to be listed. */
class AdoptTest {
  private static final Pattern EDIT = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final String FILE = "src/app/A.java";

  private UserFolder user;
  private String command;

  @BeforeEach
  void aConvertedCatalogue(@TempDir Path root) throws Exception {
    Path spring =
        Path.of(MessageSource.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.copy(spring, root.resolve("spring.jar"));
    command = "adopt ./locales --sources ./src --class-path ./spring.jar";
    user =
        new UserFolder(root)
            .write("locales/locale.yml", "formats: {\"*\": java}\n")
            .write(
                "locales/en.yml",
                """
                en:
                  home: Home
                  quote: "It's"
                  loan:
                    due: "Bring %{arg0} back by %{arg1}."
                  hi: "Hi %{arg0}"
                """)
            .write("locales/de.yml", "de:\n  loan:\n    due: \"Bis %{arg1}: %{arg0}\"\n")
            .write("src/app/package-info.java", "@dev.phrasebook.Translations package app;");
  }

  private String assertAdopts(String marked) throws IOException {
    user.write(FILE, EDIT.matcher(marked).replaceAll("$1"));
    String out = user.ok(command);

    String expected = EDIT.matcher(marked).replaceAll("$2");
    assertThat(user.read(FILE)).as(out).isEqualTo(expected);
    List<String> lines = expected.lines().toList();
    List<String> listed = out.lines().filter(line -> line.startsWith(FILE + ":")).toList();
    int[] left =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains("LEFT")).toArray();
    assertThat(listed).as(out).hasSize(left.length);
    for (int i = 0; i < left.length; i++) {
      assertThat(listed.get(i).split(": ", 3)[1])
          .as(out)
          .contains(lines.get(left[i]).replaceAll(".*LEFT ", ""));
      assertThat(listed.get(i)).startsWith(FILE + ":" + (left[i] + 1) + ":");
    }
    String texts = user.read("locales/en.yml");
    assertThat(user.ok(command)).contains("Rewrote 0 lookups in 0 files");
    assertThat(user.read("locales/en.yml")).isEqualTo(texts);
    return out;
  }

  @Test
  void springsLookupsBecomeTypedAndNameTheirParameters() throws IOException {
    String out =
        assertAdopts(
            """
            package app;

            import java.time.LocalDate;
            import java.util.Locale;
            «import org.springframework.context.MessageSource;
            |»
            class A {
              «/** The texts. */
              private MessageSource source;

              private static final String HOME = "home";

              |»record Book(String title) {}

              String show(Book book, LocalDate due, Locale locale) {
                return «source.getMessage("loan.due", new Object[] {book.title(), due}, locale)|Messages.in(locale).loan().due(book.title(), due)»
                    + «source.getMessage("hi", new Object[] {source.getMessage(HOME, null, locale)}, locale)|Messages.in(locale).hi(Messages.in(locale).home())»;
              }
            }
            """);

    assertThat(out).contains("3 of 3 uses are typed", "null argument");
    assertThat(user.read("locales/en.yml"))
        .contains("# @args title: String, due: java.time.LocalDate");
    assertThat(user.read("locales/de.yml")).contains("Bis %{due}: %{title}");
  }

  @Test
  void typeArgumentsMustFitAndAMethodsTypeMustBeDeclared() throws IOException {
    user.write(
        "locales/more.yml",
        """
        en:
          # @args names: java.util.ArrayList<String>
          team: "%{names}"
          # @format price: app.Shows::money
          offer: "%{price}"
        """);
    assertAdopts(
        """
        package app;
        import java.util.*;
        class A {
          org.springframework.context.MessageSource source;
          void show(ArrayList<String> names, ArrayList<Integer> ids) {
            «source.getMessage("team", new Object[] {names}, Locale.UK)|Messages.in(Locale.UK).team(names)»;
            source.getMessage("team", new Object[] {ids}, Locale.UK); // LEFT is no java.util.ArrayList
            source.getMessage("offer", new Object[] {"x"}, Locale.UK); // LEFT only the build knows
          }
        }
        """);
  }

  @Test
  void whatWouldChangeIsLeft() throws IOException {
    assertAdopts(
        """
        package app;
        import java.util.Locale;
        import org.springframework.context.*;
        class A {
          MessageSource source;
          MessageSource own = new org.springframework.context.support.StaticMessageSource();
          Locale now, unset = null;
          int visits;
          String change() { now = Locale.UK; return ""; }
          String indirectly() { return change(); }
          Locale next() { visits++; return now; }
          void show(String key, Object any, Object[] all, Locale l) {
            source.getMessage(key, null, l); // LEFT computed
            source.getMessage("home", null, "Start", l); // LEFT default
            source.getMessage("hi", null, l); // LEFT too few
            source.getMessage("hi", all, l); // LEFT not written out
            source.getMessage("hi", new Object[] {any}, l); // LEFT resolvable
            source.getMessage("home", new Object[] {visits++}, l); // LEFT surplus
            source.getMessage("home", null, unset); // LEFT may be null
            source.getMessage("home", /* none */ null, l); // LEFT comment
            source.getMessage("hi", new Object[] {indirectly()}, now); // LEFT order
            source.getMessage("hi", new Object[] {visits}, next()); // LEFT order
            own.getMessage("home", null, l); // LEFT of its own
            try { source.getMessage("home", null, l); } catch (NoSuchMessageException e) {} // LEFT catches
            «source.getMessage("loan.due", new Object[] {indirectly(), 1}, l)|Messages.in(l).loan().due(indirectly(), 1)»;
            «source.getMessage("home", new Object[] {key, 1}, next())|Messages.in(next()).home()»;
          }
        }
        """);

    assertThat(user.read("locales/en.yml")).contains("Hi %{arg0}");
  }

  @Test
  void onlyWrappersThatForwardAreSeenThrough() throws IOException {
    user.write(
        "src/app/Texts.java",
        """
        package app;
        import org.springframework.context.i18n.LocaleContextHolder;
        class Texts {
          org.springframework.context.MessageSource source;
          String get(String key, Object... values) { return source.getMessage(key, values, LocaleContextHolder.getLocale()); }
          String one(String key, String value) { return get(key, value); }
          String loud(String key) { return get(key).toUpperCase(); }
          String open(String key) { return get(key); }
          class Other extends Texts { @Override String open(String key) { return key; } }
        }
        """);
    assertAdopts(
        """
        package app;
        «|
        import org.springframework.context.i18n.LocaleContextHolder;
        »
        class A {
          String show(Texts texts, String name) {
            return «texts.one("hi", name)|Messages.in(LocaleContextHolder.getLocale()).hi(name)» + texts.loud("home") + texts.open("home");
          }
        }
        """);
  }

  @Test
  void translatorsKeepTheirScopeAndLocale() throws IOException {
    assertAdopts(
        """
        package app;
        import dev.phrasebook.Translator;
        import java.util.Locale;
        «import java.util.Map;
        |»class A {
          «private final Translator loans = Messages.translator().scope("loan");
          |»final Translator german = Messages.translator().in(Locale.GERMAN);
          void show(String title, int day, long week) {
            «loans.translate("due", Map.of("arg1", day, "arg0", title))|Messages.loan().due(title, day)»;
            «german.lookup("loan.due").with("arg0", "x").with("arg1", week).text()|Messages.in(german.locale()).loan().due("x", week)»;
            german.lookup("home").orText("Start").text(); // LEFT default
          }
        }
        """);

    assertThat(user.read("locales/en.yml")).contains("# @args title: String, arg1: long");
  }

  @Test
  void aBundleIsRepointedAndKeepsTheKeysThatStayed() throws IOException {
    Files.delete(user.path("spring.jar"));
    user.write("src/texts.properties", "level=low").write("src/version.properties", "home=1");
    assertAdopts(
        """
        package app;
        import java.text.MessageFormat;
        import java.util.*;
        class A {
          ResourceBundle texts = «ResourceBundle.getBundle("texts")|Messages.translator().bundle(ResourceBundle.getBundle("texts"))»;
          void show(Locale l, int days) {
            «texts.getString("quote")|Messages.quote()»;
            «MessageFormat.format(texts.getString("hi"),
                days)|Messages.hi(days)»;
            «ResourceBundle.getBundle("texts", l).getString("home")|Messages.in(l).home()»;
            MessageFormat.format(texts.getString("quote"), days); // LEFT apostrophe
            texts.getString("hi"); // LEFT not formatted
            texts.getString("level"); // LEFT no message
            ResourceBundle.getBundle("version").getString("home"); // LEFT still serves
            MessageFormat.format(Messages.translator().in(l).bundle().getString("hi"), days); // LEFT own locale
          }
        }
        """
            .replace(
                "Messages.translator().in(l).bundle()",
                "«ResourceBundle.getBundle(\"texts\", l)|Messages.in(l).translator().bundle(ResourceBundle.getBundle(\"texts\", l))»"));

    assertThat(user.read("locales/locale.yml")).contains("jvm_locale: true");
  }

  @Test
  void anotherClassOfTheSameNameIsNotHidden() throws IOException {
    assertAdopts(
        """
        package app;\r
        class A {\r
          enum Messages {}\r
          String home = «app.Messages.translator().translate("home")|app.Messages.home()»;\r
        }\r
        """);
  }

  @Test
  void onlyChangesOneFileButHearsAllCallers() throws IOException {
    String caller =
        "package app; class %s { String a(%s n) { return Messages.hi(n) + Messages.translator().translate(\"home\"); } }";
    user.write(FILE, caller.formatted("A", "Integer"))
        .write("src/app/B.java", caller.formatted("B", "Long"));

    assertThat(user.ok(command + " --only ./" + FILE)).contains("2 of 2 uses");
    assertThat(user.read(FILE)).contains("Messages.home()");
    assertThat(user.read("src/app/B.java")).isEqualTo(caller.formatted("B", "Long"));
    assertThat(user.read("locales/en.yml")).contains("# @args arg0: Number");
  }

  @Test
  void aMockIsNamedAndItsStubbingLeft() throws IOException {
    String caller =
        "package app; class %s { %s org.springframework.context.MessageSource source; String a = source.getMessage(\"home\", null, java.util.Locale.UK); }";
    String test =
        caller.formatted(
            "ATest",
            "@interface Mock {} @interface All { Mock[] value(); } @All({@Mock}) int n; @Mock");
    user.write(FILE, caller.formatted("A", "")).write("src/app/ATest.java", test);

    assertThat(user.ok(command)).contains("src/app/ATest.java mocks what is replaced");
    assertThat(user.read("src/app/ATest.java")).isEqualTo(test);
  }

  @Test
  void nothingIsWrittenInADryRunOrIfTheSourcesDoNotCompile() throws IOException {
    String source =
        "package app; class A { String a = Messages.translator().translate(\"home\"); }";
    user.write(FILE, source);
    assertThat(user.ok(command + " --dry-run"))
        .contains("+package app; class A { String a = Messages.home(); }");

    user.write("src/app/B.java", "package app;\nclass B extends org.lost.Base {}");
    UserFolder.Result result = user.run(command);

    assertThat(result.status()).isNotZero();
    assertThat(result.err())
        .contains("do not compile", "--class-path", "src/app/B.java:2: package org.lost");
    assertThat(user.read(FILE)).isEqualTo(source);
  }
}
