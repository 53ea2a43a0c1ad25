package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pruning removes what nothing needs, and no other byte. */
class PruneTest {
  private UserFolder user;

  @BeforeEach
  void anOriginal(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", "en: {a: A, ns: {c: C}, p: {one: P, other: '%{count} P'}}");
  }

  @Test
  void extraKeysGoWithTheirCommentsAndEmptiedParents() throws IOException {
    String ru =
        "ru:\n  # Section\n\n  # Old.\n  old:\n    x: X # why\n    y:\n    # z: Z\n  # Stays.\n  a: A\n";
    user.write("locales/ru.yml", ru);

    assertThat(user.ok("prune ./locales --dry-run"))
        .contains("-  old:", "Would remove 1 text in 1 file.");
    assertThat(user.read("locales/ru.yml")).isEqualTo(ru);

    user.ok("prune ./locales");
    assertThat(user.read("locales/ru.yml")).isEqualTo("ru:\n  # Section\n\n  # Stays.\n  a: A\n");
  }

  @Test
  void formatsFormsLinkTargetsAndIgnoredKeysStay() throws IOException {
    String ru =
        "ru:\n  a: :via\n  via: :end\n  end: E\n  p: {one: P, few: F, many: M, other: O}\n  number: {format: {precision: 2}}\n  legal: {x: X}\n";
    user.write("locales/ru.yml", ru + "  dead: :gone\n  gone: G\n")
        .write("locales/de.yml", "de: {a: A, end: E}")
        .write("locales/locale.yml", "ignore: {extra-key: [ru.legal]}");

    assertThat(user.ok("prune ./locales")).contains("ru.end stays, because a link points to it.");
    assertThat(user.read("locales/ru.yml")).isEqualTo(ru);
    assertThat(user.read("locales/de.yml")).isEqualTo("de: {a: A}");
  }

  @Test
  void anAnchorStaysForAsLongAsItIsUsed() throws IOException {
    String de =
        "de:\n  x: &x X\n  a: *x\n  base: &b {k: K}\n  ns:\n    <<: *b\n    c: C\n    k: own\n";
    user.write("locales/de.yml", de + "  y: &y Y\n  z: *y\n  w: *x\n");

    assertThat(user.ok("prune ./locales"))
        .contains("de.x stays", "de.base.k stays", "de.ns.k stays");
    assertThat(user.read("locales/de.yml")).isEqualTo(de);
  }

  @Test
  void anEmptiedLocaleCanStillBeMerged() throws IOException {
    user.write("locales/all.yml", "de: &de\n  x: X\nde-AT:\n  <<: *de\n  a: A\n")
        .ok("prune ./locales");

    assertThat(user.read("locales/all.yml")).isEqualTo("de: &de {}\nde-AT:\n  <<: *de\n  a: A\n");
  }
}
