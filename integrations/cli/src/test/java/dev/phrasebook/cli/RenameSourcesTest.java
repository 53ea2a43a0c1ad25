package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In these sources, «old|new» marks an edit, and a line with LEFT is to be listed. */
class RenameSourcesTest {
  private static final Pattern EDIT = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final String TEXTS =
      """
      en:
        home: Home
        cart:
          title: "Cart of %{name}"
          empty: Empty
          # @select kind
          state: {open: Open, paid: Paid}
      """;

  private UserFolder user;

  @BeforeEach
  void aCatalogue(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", TEXTS)
            .write("src/package-info.java", "@dev.phrasebook.Translations package app;");
  }

  private void assertRenames(String keys, String file, String marked) throws IOException {
    user.write(file, EDIT.matcher(marked).replaceAll("$1"));
    String out = user.ok("rename ./locales " + keys + " --sources ./src");

    assertThat(user.read(file)).isEqualTo(EDIT.matcher(marked).replaceAll("$2"));
    var lines = user.read(file).lines().toList();
    assertThat(out.lines().filter(line -> line.startsWith(file)).map(line -> line.split(":", 3)[1]))
        .as(out)
        .containsExactlyElementsOf(
            IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("LEFT"))
                .mapToObj(i -> String.valueOf(i + 1))
                .toList());
  }

  @Test
  void typedCallsFollowAKeyToAnotherNamespace() throws IOException {
    assertRenames(
        "cart.title checkout.heading",
        "src/A.java",
        """
        package app;
        class A {
          Messages.In texts() { return Messages.in(de); }
          void show(Book book, Messages.In given) {
            Messages.«cart|checkout»().«title|heading»(Messages.«cart|checkout»().«title|heading»(book.title()));
            app.Messages.in(de).«cart|checkout»() // The page
                .«title|heading»(x);
            Messages.later(m -> m.«cart|checkout»().«title|heading»(x));
            names.map(given.«cart|checkout»()::«title|heading»);
            texts().«cart|checkout»().«title|heading»(x);
            Messages.cart().empty();
            var cart = Messages.cart();
            cart.title(x); // LEFT
            shop.cart().title(x); // LEFT
          }
        }
        """);
  }

  @Test
  void deprecatedTwinsFollowTheirKey() throws IOException {
    user.write("locales/en.yml", "en: {LOG: {NO_SPACE: a, OTHER: b}}");
    assertRenames(
        "LOG.NO_SPACE LOG.IS_FULL",
        "src/A.java",
        """
        package app;
        class A {
          Object a = Messages.«lOG|log»().«nOSPACE|isFull»(), b = Messages.log().«noSpace|isFull»();
          Object c = Messages.lOG().oTHER();
          Object d = unknown.log().nOSPACE(); // LEFT
        }
        """);
  }

  @Test
  void aTwinThatGoesGivesWayToTheNameThatStays() throws IOException {
    user.write("locales/en.yml", "en: {LOG: {NO_SPACE: a}}");
    assertRenames(
        "LOG log",
        "src/A.java",
        """
        package app;
        class A {
          Messages.«LOG|Log» log = Messages.«lOG|log»();
          Object a = log.nOSPACE(), b = Messages.«lOG|log»().noSpace();
        }
        """);
  }

  @Test
  void aChainGrows() throws IOException {
    assertRenames(
        "cart.title cart.head.top.text",
        "src/A.java",
        """
        package app;
        class A {
          Messages.Cart cart = Messages.cart();
          Object a = this.cart.«title|head().top().text»(x), b = map(Messages.cart()«::title|.head().top()::text»);
        }
        """);
  }

  @Test
  void aLongChainOfOtherCallsIsReadOnce() throws IOException {
    assertRenames(
        "home start", "src/A.java", "class A { Object a = b" + ".c()".repeat(60) + ".home(); }");
  }

  @Test
  void aChainShrinks() throws IOException {
    assertRenames(
        "cart.title heading",
        "src/A.java",
        """
        package app;
        class A { Object a = Messages«.cart().title|.heading»(x), b = map(Messages.in(l)«.cart()::title|::heading»); }
        """);
  }

  @Test
  void aCaseGetsTheConstantThatTheProcessorWillGenerate() throws IOException {
    assertRenames(
        "cart.state.open cart.state.1st",
        "src/A.java",
        "package app; class A { Object kind = Messages.Cart.StateKind.«OPEN|_1ST»; }");
  }

  @Test
  void aNamespaceTakesItsTypesScopesAndPrefixesAlong() throws IOException {
    assertRenames(
        "cart my_basket",
        "src/A.java",
        """
        package app; import dev.phrasebook.*;
        import static app.Messages.cart; class B { Object o = cart().empty(); } // LEFT
        class A {
          Messages.«Cart|MyBasket» cart = Messages.«cart|myBasket»();
          String show(Translator t) {
            cart.title(Messages.«cart|myBasket»().state(Messages.«Cart|MyBasket».StateKind.OPEN));
            t.translate("«cart|my_basket»." + name);
            t.scope("«cart|my_basket»").translate("title");
            load("cart.html");
            return "cart"; // LEFT
          }
        }
        """);
  }

  @Test
  void stringsThatReachALookupChange() throws IOException {
    assertRenames(
        "cart.title cart.name",
        "src/A.java",
        """
        package app; import dev.phrasebook.*;
        class A {
          static final String KEY = "«cart.title|cart.name»";
          @Size(message = "Mind {«cart.title|cart.name»}") String field;
          MessageSource source;
          record Note(int rank, @MessageKey String key) {}
          enum Tab {
            CART("«cart.title|cart.name»");
            final String key;
            Tab(String key) { this.key = key; }
            String label() { return Messages.translator().translate(key); }
          }
          static class Failure extends Exception {
            private final String code;
            Failure(String code) { super(code); this.code = code; }
            String getCode() { return code; }
          }
          static class Empty extends Failure { Empty() { super("«cart.title|cart.name»"); } }
          String text(String key, Object... args) { return source.getMessage(key, args, de); }
          void show(BindingResult result, Failure failure) {
            text(A.KEY);
            text(failure.getCode(), 1, 2);
            text(full ? "«cart.title|cart.name»" : "cart.empty");
            result.rejectValue("cart", "«cart.title|cart.name»");
            new Note(1, "«cart.title|cart.name»");
            Messages.translator().scope("cart").lookup("«title|name»").text();
            map.put("title", 1);
            map.put("cart.title", 1); // LEFT
            text("cart." + part); // LEFT
            Other.translator().translate("cart.title"); // LEFT
          }
        }
        """);
  }

  @Test
  void aWordThatIsAlsoSomethingElseStays() throws IOException {
    assertRenames(
        "home start",
        "src/A.java",
        """
        package app; import dev.phrasebook.*;
        import com.library.Messages;
        class A {
          static final String BOTH = "home"; // LEFT
          String show(Translator t, Errors errors, Map<String, String> map) {
            t.translate("«home|start»");
            t.translate(BOTH);
            map.get(BOTH);
            errors.rejectValue("home", "taken"); // LEFT
            dictionary.translate("home"); // LEFT
            Messages.home(); // LEFT
            return "home"; // LEFT
          }
        }
        """);
  }

  @Test
  void aCaseTakesItsGeneratedConstantAlong() throws IOException {
    assertRenames(
        "cart.state.open cart.state.in_use",
        "src/A.java",
        """
        package app;
        class A { Object a = Messages.cart().state(Messages.Cart.StateKind.«OPEN|IN_USE»), b = Door.OPEN; }
        """);
  }

  @Test
  void templatesChangeAndOtherCodeIsListed() throws IOException {
    assertRenames(
        "cart.title cart.name",
        "templates/a.html",
        """
        <p th:text="#{«cart.title|cart.name»(${x})}">[[${#messages.msg('«cart.title|cart.name»')}]]</p>
        <p th:text="#{cart.title_x}">
        <p th:text="#{cart.__${part}__}">LEFT
        """);
    assertRenames(
        "cart.name cart.a", "src/a.jsp", "<spring:message var='v' code='«cart.name|cart.a»'/>");
    assertRenames("cart.a cart.b", "src/a.ftlh", "<@spring.message \"«cart.a|cart.b»\"/>");
    assertRenames("cart.b cart.c", "src/a.fxml", "<Label text=\"%«cart.b|cart.c»\"/>");
    assertRenames(
        "cart.c cart.d", "src/A.kt", "t(\"cart.c\") // LEFT\nMessages.cart().c(x) // LEFT");
    assertRenames("cart.d cart.e", "src/B.java", "class { t.translate(\"cart.d\") // LEFT");
  }

  @Test
  void aTemplatesOtherStringsAreOnlyListed() throws IOException {
    assertRenames(
        "cart basket",
        "src/a.html",
        """
        <p th:text="#{«cart|basket».title}" th:title="${#messages.msgOrNull('«cart|basket».empty')}">
        <p th:if="${view == 'cart'}">LEFT
        <p th:replace="~{parts::sorter(by='cart.title')}">LEFT
        """);
    assertRenames("home start", "src/a.ftlh", "${texts.home()} LEFT\nGo home.");
    assertRenames("start begin", "src/a.xhtml", "<h:outputText value='#{msg.start}'/> LEFT");
  }

  @Test
  void namesAreThoseThatTheProcessorGeneratesHoweverTheyAreSpelt() throws IOException {
    assertRenames(
        "cart messages",
        "src/A.java",
        """
        package app;
        class A {
          Messages.«Cart|Messages_» scope = Messages.«c\\u0061rt|messages»();
          String s = Messages.translator().bundle().getString("«c\\u0061rt|messages».empty");
        }
        """);
  }

  @Test
  void typesThatTheClassPathLacksAreKnownByTheirNames() throws IOException {
    assertRenames(
        "cart.title cart.name",
        "src/A.java",
        """
        package app;
        import org.springframework.context.ApplicationContext;
        import com.other.MessageSource;
        class A extends Unknown {
          @lombok.Getter @lombok.RequiredArgsConstructor enum Tab { CART("«cart.title|cart.name»"); final String key; }
          void show(ApplicationContext context, MessageSource other, Tab tab) {
            context.getMessage("«cart.title|cart.name»", null, null);
            messageSource.getMessage(tab.getKey(), null, null);
            other.getMessage("cart.title", null, null); // LEFT
          }
        }
        """);
  }

  @Test
  void aCaseOfASwitchFollowsItsConstant() throws IOException {
    assertRenames(
        "cart.state.open cart.state.used",
        "src/A.java",
        "package app; class A { int a(Messages.Cart.StateKind k) { return switch (k) { case «OPEN|USED» -> 1; default -> 2; }; } }");
  }

  @Test
  void withoutAnAnnotationTheClassIsTheOneNamedMessages() throws IOException {
    user.write("src/package-info.java", "package app;");

    assertRenames(
        "home start",
        "src/A.java",
        "package web; import app.Messages; class A { String s = Messages.«home|start»(); }");
  }

  @Test
  void aKeyIsFollowedThroughThousandsOfImplementations() throws IOException {
    String implementations =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    "class C%d implements I { public String get(String k) { return Messages.translator().translate(k); } String s(I i) { return i.get(\"«home|start»\"); } }"
                        .formatted(i))
            .collect(joining("\n"));

    assertRenames(
        "home start",
        "src/A.java",
        "package app; interface I { String get(String k); }\n" + implementations);
  }

  @Test
  void anotherModulesOwnKeyIsOnlyListed() throws IOException {
    user.write("src/blog/src/package-info.java", "@dev.phrasebook.Translations package blog;");

    assertRenames(
        "cart.title cart.name", "src/blog/src/a.html", "<p th:text=\"#{cart.title}\">LEFT");
  }

  @Test
  void filesChangeTogetherAndKeepTheirBytes() throws IOException {
    String old = "package app;\r\nclass A {\r\n\tObject \u00e4 = Messages.home();\r\n}\r\n";
    String rename = "rename ./locales home start --sources ./src";
    user.write("src/A.java", old.getBytes(ISO_8859_1)).write("src/a.html", "\uFEFF[[#{home}]]");

    assertThat(user.ok(rename + " --dry-run")).contains("+[[#{start}]]", "2 other files");
    assertThat(user.path("src/a.html").toFile().setWritable(false, false)).isTrue();
    assertThat(user.run(rename).err()).contains("read-only");
    assertThat(user.read("locales/en.yml")).isEqualTo(TEXTS);

    assertThat(user.path("src/a.html").toFile().setWritable(true)).isTrue();
    user.ok(rename);
    assertThat(Files.readString(user.path("src/A.java"), ISO_8859_1))
        .isEqualTo(old.replace("home", "start"));
    assertThat(user.read("src/a.html")).isEqualTo("\uFEFF[[#{start}]]");
  }
}
