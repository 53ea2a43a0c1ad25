package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDelimiterTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: \"Soup\n  b: Hot\n  c: \"%{n} bowls\"",
        "a: \"Soup\n  b: \"\"\n  c: \"Hot\"",
        "a: \"Soup\n  b: \"\"",
        "a: \"Soup\n  # the \"best\" one\n  b: Hot",
        "a: \"Soup\n  b:\n    c: [\"x\", \"y\"]",
        "a: \"Soup\r\n  b: \"Hot\"\r",
        "a: \"Soup\n  b: C:\\dir",
        "a: 'Soup\n  b: It's hot",
        "a: 'Soup\n  b: ''\n  c: 'Hot'",
        "a: {one: \"Soup}\n  b: \"Hot\""
      })
  void anOpenQuoteIsBlamedOnItsOwnLine(String lines) {
    assertBlames("en.yml", "en:\n  " + lines + "\n", "en.yml:2:", "quote is never closed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: [x, y\n  b: Hot\n  c: Cold",
        "a: [x, y,\n  b: Hot\n  c: Cold",
        "a: {one: x, other: y\n  b: {one: x, other: y}",
        "a: {one: \"x\"\n\n  # Prose\n  b: Hot",
        "a: [x, y"
      })
  void anOpenBracketIsBlamedOnItsOwnLine(String lines) {
    assertBlames("en.yml", "en:\n  " + lines + "\n", "en.yml:2:6", "bracket is never closed");
  }

  @Test
  void anOpenQuoteInAListIsBlamedOnItsItem() {
    assertBlames("en.yml", "en:\n  a:\n    - \"x\n    - \"y\"\n", "en.yml:3:7", "quote is never");
  }

  @Test
  void anOpenQuoteInJsonIsBlamedOnItsOwnLine() {
    assertBlames("en.json", "{\n  \"a\": \"x,\n  \"b\": \"y\"\n}\n", "en.json:2:8", "quote is");
  }

  @Test
  void indentationTellsWhichBraceOfJsonIsOpen() {
    assertBlames(
        "en.json",
        "{\n  \"a\": {\n    \"b\": \"x\",\n  \"c\": \"y\"\n}\n",
        "en.json:2:8",
        "bracket is never closed");
  }

  @Test
  void aTextOverSeveralLinesIsNotBlamedForAFaultInIt() {
    assertBlames("en.yml", "en:\n  a: \"Soup\n    note: C:\\dir\"\n", "en.yml:3:", "backslash");
  }

  @Test
  void aMappingOverSeveralLinesIsNotBlamedForAFaultInIt() {
    assertBlames(
        "en.yml", "en:\n  a: {\n# Prose\n    one: %{n}\n  }\n", "en.yml:4:", "needs quotes");
  }

  private void assertBlames(String file, String text, String place, String advice) {
    folder.file(file, text);

    assertThat(folder.complaints()).singleElement().asString().contains(place, advice);
  }
}
