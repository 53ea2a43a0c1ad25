package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CapitalKeysTest {
  private static final String TEXTS =
      """
      en:
        DISK_IS_FULL: a
        SMTPPort: b
        SHA256Hash: c
        URLs: d
        error_NOT_FOUND: e
        userID: f
        NEW: g
        IN: h
        LOG.NO_SPACE: i
        LOG: j
        deprecated: {WHY: k}
        ALL_FILES: {one: l, other: m}
        # @select kind
        STATE: {open: "n", paid: o}
      """;

  @RegisterExtension final Project project = new Project();

  @Test
  void keysInCapitalsReadAsJavaDoesAndRaiseNoWarning() {
    project
        .file("en.yml", TEXTS)
        .options("-Xlint:all", "-Xdoclint:all/protected", "-Xdoclint/package:-app", "-Werror");

    assertThat(
            project.eval(
                "Messages.diskIsFull() + Messages.smtpPort() + Messages.sha256Hash() + Messages.urls()",
                "Messages.errorNotFound() + Messages.userID() + Messages.new_() + Messages.in_()",
                "Messages.in(\"en\").log().noSpace() + Messages.logText() + Messages.deprecated().why()",
                "Messages.allFiles(1) + Messages.allFiles(1.5) + Messages.state(Messages.STATEKind.OPEN)"))
        .containsExactly("abcd", "efgh", "ijk", "lmn");
  }

  @Test
  void theLiteralNamesStayAsDeprecatedTwins() {
    project.file("en.yml", TEXTS);

    assertThat(
            project.eval(
                "Messages.dISKISFULL() + Messages.in(\"en\").sMTPPort() + Messages.lOGText()",
                "((Messages.LOG) Messages.lOG()).nOSPACE() + Messages.aLLFILES(1) + Messages.aLLFILES(1.5)"))
        .containsExactly("abj", "ilm");
    assertThat(project.options("-Xlint:deprecation").compile("Messages.lOG().nOSPACE()").warnings())
        .filteredOn(warning -> warning.contains("deprecated"))
        .hasSize(2);
  }

  @Test
  void aReadableNameIsNeverTakenFromAnotherKeyNorWantedByTwo() {
    project.file(
        "en.yml",
        "en: {OK: a, ok: b, NO_GO: c, NOGo: d, ERROR_TEXT: e, error: f, error.x: g, ID_a: h, ID_A: i}");

    assertThat(
            project.eval(
                "Messages.oK() + Messages.ok() + Messages.nOGO() + Messages.nOGo()",
                "Messages.eRRORTEXT() + Messages.errorText() + Messages.ID_a() + Messages.ID_A()"))
        .containsExactly("abcd", "efhi");
    assertThat(project.compile("Messages.noGo()").errors()).isNotEmpty();
  }
}
