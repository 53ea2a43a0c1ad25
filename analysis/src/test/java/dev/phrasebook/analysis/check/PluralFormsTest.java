package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PluralFormsTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void aOneThatServesZeroMustShowTheCount() {
    folder
        .file("en.yml", "a: {one: 1 file, other: '%{count} files'}")
        .file("fr.yml", "a: {one: 1 fichier, other: '%{count} fichiers'}")
        .file("pt.yml", "a: {zero: nenhum, one: um, other: '%{count} arquivos'}")
        .file("pt-PT.yml", "a: {one: um, other: '%{count} ficheiros'}");
    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("[form-without-count] fr.a.one is used for 0 as well as 1");
  }

  @Test
  void railsNeverCountsZeroErrors() {
    folder
        .file("en.yml", "errors.template.header: {one: 1 error, other: '%{count} errors'}")
        .file("fr.yml", "errors.template.header: {one: 1 erreur, other: '%{count} erreurs'}");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void vietnameseNeedsOnlyOther() {
    folder
        .file("en.yml", "a: {one: 1 file, other: '%{count} files'}")
        .file("vi.yml", "a: {other: '%{count} tệp'}");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void ordinalsAreAskedForTheirOwnForms() {
    folder
        .file(
            "en.yml",
            "# @ordinal\na: {one: '%{count}st', two: '%{count}nd', few: '%{count}rd', other: '%{count}th'}")
        .file("de.yml", "a: {other: '%{count}.'}")
        .file("fr.yml", "a: {one: premier, other: '%{count}e'}")
        .file("it.yml", "a: {many: 'l’%{count}º'}")
        .file("sv.yml", "a: {other: '%{count}:e'}");
    assertThat(folder.complaints())
        .satisfiesExactly(
            it ->
                assertThat(it).contains("[incomplete-plural] it.a", "Add the ordinal form other."),
            sv ->
                assertThat(sv)
                    .contains(
                        "[missing-plural-form] sv.a is an ordinal that lacks one (as for 1)"));
  }
}
