package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rename changes names everywhere, and nothing else. */
class RenameTest {
  private UserFolder user;

  @BeforeEach
  void aDesk(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @Test
  void aNamespaceIsRenamedWithLinksIntoItAndIgnoredKeys() throws IOException {
    String en =
        "en:\n  cart: # shop\n    title: Cart\n  carts: Carts\n  all: :cart\n  one: :\"cart.title\"\n";
    user.write("locales/en.yml", en)
        .write("locales/de.json", "{\"cart\": {\"title\": \"Korb\"}}")
        .write("locales/locale.yml", "ignore:\n  missing-key: [cart.title, de.cart, carts]\n");

    assertThat(user.ok("rename ./locales cart bag"))
        .contains("Renamed 2 texts in 3 files.", "Callers and stored overrides");

    assertThat(user.read("locales/en.yml")).isEqualTo(en.replaceAll("cart\\b", "bag"));
    assertThat(user.read("locales/de.json")).isEqualTo("{\"bag\": {\"title\": \"Korb\"}}");
    assertThat(user.read("locales/locale.yml")).contains("[bag.title, de.bag, carts]");
  }

  @Test
  void aMoveTakesCommentsAlongAndTellsOfInheritedDeclarations() throws IOException {
    user.write(
        "locales/en.yml",
        """
        en:
          old:
            # Shown first.
            # @args n: int
            a: | # two lines
              %{n}
              more
          # @args user
          mail:
            b: B
        """);

    assertThat(user.ok("rename ./locales old.a mail.deep.a"))
        .contains("mail.deep.a takes (n: int, user) in place of (n: int)");

    assertThat(user.read("locales/en.yml"))
        .isEqualTo(
            """
            en:
              # @args user
              mail:
                b: B
                deep:
                  # Shown first.
                  # @args n: int
                  a: | # two lines
                    %{n}
                    more
            """);
  }

  @Test
  void aKeyCanBecomeItsOwnNamespace() throws IOException {
    user.write("locales/en.yml", "en:\n  a: A\n").ok("rename ./locales a a.title");

    assertThat(user.read("locales/en.yml")).isEqualTo("en:\n  a:\n    title: A\n");
  }

  @Test
  void aMovedNamespaceIsOnlyIndented() throws IOException {
    user.write("locales/en.yml", "en:\n  a:\n    b: B\n").ok("rename ./locales a ns.a");

    assertThat(user.read("locales/en.yml")).isEqualTo("en:\n  ns:\n    a:\n      b: B\n");
  }

  @Test
  void anUntranslatedEntryMakesWay() throws IOException {
    user.write("locales/en.yml", "en:\n  a: A\n  b:\n").ok("rename ./locales a b");

    assertThat(user.read("locales/en.yml")).isEqualTo("en:\n  b: A\n");
  }

  @Test
  void whatWouldDoHarmIsRefusedByName() throws IOException {
    String en =
        "en:\n  a: A\n  ns: &x {c: C}\n  alt: *x\n  p: {one: P, other: '%{count} P'}\n  # @args n\n  d: {e: '%{n} %{m}'}\n";
    user.write("locales/en.yml", en).write("locales/de.yml", "de: {b: B}");

    Map.of(
            "a b", "de.b exists",
            "z y", "no locale has the key z",
            "ns a.ns", "en.a is no namespace",
            "ns.c ns.d", "en.alt.c",
            "p.one q", "a form of the message p",
            "count n --placeholder-of p", "count chooses",
            "n m --placeholder-of d", "already has a placeholder m",
            "n k --placeholder-of d.e", "rename it for that namespace")
        .forEach(
            (arguments, reason) -> {
              UserFolder.Result result = user.run("rename ./locales " + arguments);
              assertThat(result.err()).contains(reason);
              assertThat(result.status()).isEqualTo(1);
            });
    assertThat(user.run("rename ./locales a b..c").status()).isEqualTo(2);
    assertThat(user.read("locales/en.yml")).isEqualTo(en);
  }

  @Test
  void aPlaceholderIsRenamedInTextsDeclarationsAndLinkedMessages() throws IOException {
    String en =
        """
        en:
          # @args NAME: String, names
          hi: "%{NAME} %<NAME>5s %%{name} %{names}"
          hello: :hi
          # @select name
          bye: {other: Bye}
        """;
    String de = "de: {hello: 'Hallo %{NAME} %{names}'}";
    user.write("locales/en.yml", en.replace("NAME", "name"))
        .write("locales/de.yml", de.replace("NAME", "name"));

    user.ok("rename ./locales name user --placeholder-of hi");
    assertThat(user.read("locales/en.yml")).isEqualTo(en.replace("NAME", "user"));
    assertThat(user.read("locales/de.yml")).isEqualTo(de.replace("NAME", "user"));

    user.ok("rename ./locales name gender --placeholder-of bye");
    assertThat(user.read("locales/en.yml")).contains("# @select gender\n");
  }

  @Test
  void aDryRunShowsTheDiffAndWritesNothing() throws IOException {
    user.write("locales/en.yml", "en:\n  a: A\n");

    assertThat(user.ok("rename ./locales a b --dry-run")).contains("-  a: A\n+  b: A\n");
    assertThat(user.read("locales/en.yml")).isEqualTo("en:\n  a: A\n");
  }

  @Test
  void aPlaceholderIsRenamedInItsFormatToo(@TempDir Path other) throws IOException {
    UserFolder shop =
        new UserFolder(other)
            .write("locales/en.yml", "en:\n  # @format sum: currency(unit)\n  due: Pay %{sum}\n");

    shop.ok("rename ./locales sum total --placeholder-of due");
    shop.ok("rename ./locales unit money --placeholder-of due");

    assertThat(shop.read("locales/en.yml"))
        .isEqualTo("en:\n  # @format total: currency(money)\n  due: Pay %{total}\n");
  }
}
