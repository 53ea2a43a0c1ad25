package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

class XliffTest {
  @Test
  void anExportComesBackWithItsSourcesAndStamps() throws IOException {
    Handout.Unit done = new Handout.Unit("a\t\"b\"", " <b>\n  &", "\r\n  x ", "A note");
    Handout.Unit open = new Handout.Unit("c", "Stop", "", "");
    String xml = new Xliff().write(new Handout(Tag.of("en"), Tag.of("pt-BR"), List.of(done, open)));

    Delivery delivery = read(xml.replace("<target></target>", "<target>Pare</target>"));

    assertThat(String.valueOf(delivery.locale())).isEqualTo("pt-BR");
    assertThat(delivery.texts())
        .containsExactly(
            new Delivery.ReturnedText(done.id(), done.target(), done.source(), done.stamp(), ""),
            new Delivery.ReturnedText("c", "Pare", "Stop", open.stamp(), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Hi <x id='1' equiv-text='%{a}'/> | <x id='1'/> da | Hi %{a} | %{a} da
          Hi <ph id='1'>%{a}</ph> | <ph id='1'/> da | Hi %{a} | %{a} da
          <x id='1' equiv-text='%{a}'/><x id='2' equiv-text='%{b}'/> | <x id='1' equiv-text='%{b}'/><x id='2' equiv-text='%{a}'/> | %{a}%{b} | %{b}%{a}
          <bpt id='1'>&lt;b></bpt>Go<ept id='1'>&lt;/b></ept> | <g id='1'>Los</g> | <b>Go</b> | <b>Los</b>
          <bx id='1' equiv-text='['/>Go<ex id='1' equiv-text=']'/> | <bx id='1'/>Los<ex id='1'/> | [Go] | [Los]
          <it id='1' pos='open'>[</it>Go | <it id='1' pos='open'/>Los | [Go | [Los
          <ph id='1'>[<sub>Go</sub>]</ph> | <ph id='1'>[<sub>Los</sub>]</ph> | [Go] | [Los]
          Go | <ph id='1'>&lt;mq:rxt displaytext="br" val="&amp;lt;br&amp;gt;" /></ph> | Go | <br>
          Go | <mrk mtype='x-sdl-deleted'>Geh<x id='9'/></mrk><mrk mtype='x-sdl-added'>Los</mrk> | Go | Los
          Go | <mrk mtype='x-mq-tc' mq:tctype='del'>Geh</mrk><mrk mtype='x-mq-tc' mq:tctype='ins'>Los</mrk> | Go | Los
          A. B. | <mrk mtype='seg' mid='1'>C.</mrk> <mrk mtype='seg' mid='2'>D.</mrk> | A. B. | C. D.
          A. B. | <mrk mtype='seg' mid='1'/> <mrk mtype='seg' mid='2'/> | A. B. | ``
          """)
  void inlineElementsAreDecoded(String source, String target, String from, String to)
      throws IOException {
    assertThat(unit("<source>" + source + "</source><target>" + target + "</target>").texts())
        .containsExactly(new Delivery.ReturnedText("k", to, from, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <g id='1'>Go</g> | <g id='1'>Los</g> | <g id="1">
          Go <ph id='2'/> | Los | <ph id="2">
          Go | Los <x id='3'/> | <x id="3">
          Go | <b>Los</b> | <b>
          Go | <mq:ph>Los</mq:ph> | <mq:ph>
          Go | <bpt id='1'>{}</bpt>Los | <bpt id="1">
          Go | Los<cp hex='D800'/> | D800
          """)
  void whatCannotBeDecodedIsRefusedByName(String source, String target, String name)
      throws IOException {
    Delivery delivery = unit("<source>" + source + "</source><target>" + target + "</target>");

    assertThat(delivery.texts().get(0).damage()).contains(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <target state='new'>C</target> | state="new"
          <target state='needs-adaptation'>C</target> | state="needs-adaptation"
          <target state='needs-review-translation' state-qualifier='fuzzy-match'>C</target> | fuzzy-match
          <target>C</target><sdl:seg-defs xmlns:sdl='sdl'><sdl:seg conf='Draft'/></sdl:seg-defs> | Draft
          <target><mrk mtype='seg' mid='1'>C</mrk><mrk mtype='seg' mid='2'/></target> | half
          <seg-source><mrk mtype='seg' mid='1'>A</mrk><mrk mtype='seg' mid='2'>B</mrk></seg-source><target><mrk mtype='seg' mid='1'>C</mrk></target> | half
          """)
  void unfinishedUnitsAreNamed(String content, String reason) throws IOException {
    Delivery delivery = unit("<source>AB</source>" + content);

    assertThat(delivery.texts()).isEmpty();
    assertThat(delivery.skipped()).singleElement().asString().startsWith("k ").contains(reason);
  }

  @Test
  void groupsPassOnTranslateAndSuggestionsAreNoTranslation() throws IOException {
    Delivery delivery =
        body(
            """
            <group translate="no"><group>
              <trans-unit id="a"><source>A</source><target>X</target></trans-unit>
              <trans-unit id="7" resname="b" translate="yes">
                <source>B</source><target state="needs-review-translation">Y</target>
              </trans-unit>
            </group></group>
            <trans-unit id="c"><source>C</source><alt-trans><target>Z</target></alt-trans></trans-unit>
            <trans-unit id="d" mq:status="PreTranslated"><source>D</source><target>W</target></trans-unit>
            """);

    assertThat(delivery.texts())
        .map(text -> text.id() + "=" + text.value())
        .containsExactly("b=Y", "c=");
    assertThat(delivery.skipped())
        .containsExactly(
            "a is marked translate=\"no\".",
            "d is marked unfinished, by mq:status=\"PreTranslated\".");
  }

  @Test
  void indentationIsLayoutUnlessSpaceIsPreserved() throws IOException {
    String text = "\n    Eins\n    zwei\n  ";

    assertThat(unit("<source>One\ntwo </source><target>" + text + "</target>").texts())
        .containsExactly(new Delivery.ReturnedText("k", "Eins zwei", "One\ntwo ", "", ""));
    assertThat(unit("<target>\nEins\n</target>").texts().get(0).value()).isEqualTo("Eins");
    assertThat(unit("<target xml:space='preserve'>" + text + "</target>").texts().get(0).value())
        .isEqualTo(text);
  }

  @Test
  void twoTargetLanguagesAreRefused() {
    assertThatThrownBy(
            () -> read("<xliff><file target-language='de'/><file target-language='fr'/></xliff>"))
        .hasMessage("in.xliff has the target languages de, fr. Export one file for each.");
  }

  @Test
  void version2IsRead() throws IOException, SAXException {
    String xml =
        """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.1" srcLang="en" trgLang="de">
          <file id="f">
            <unit id="1" name="codes">
              <originalData>
                <data id="n">%{name}</data><data id="o">&lt;b></data><data id="c">&lt;/b></data>
              </originalData>
              <segment state="final">
                <source><pc id="1" dataRefStart="o" dataRefEnd="c">Hi</pc> <ph id="2" dataRef="n"/></source>
                <target><ph id="2"/><cp hex="0007"/><sc id="1"/><sm id="m"/>da<em startRef="m"/><ec startRef="1"/><ph id="3" copyOf="2"/></target>
              </segment>
            </unit>
            <unit id="order">
              <segment><source>A.</source><target order="3">C.</target></segment>
              <ignorable><source> </source></ignorable>
              <segment><source>B.</source><target order="1">D.</target></segment>
            </unit>
            <unit id="clash">
              <segment><source>A.</source><target order="2">C.</target></segment>
              <segment><source>B.</source><target>D.</target></segment>
            </unit>
            <unit id="half">
              <segment><source>A.</source><target>C.</target></segment>
              <segment><source>B.</source></segment>
            </unit>
            <unit id="draft"><segment state="initial"><source>A</source><target>C</target></segment></unit>
          </file>
        </xliff>
        """;
    validate(xml, "/net/sf/okapi/lib/xliff2/xliff_core_2.0.xsd");

    Delivery delivery = read(xml);

    assertThat(String.valueOf(delivery.locale())).isEqualTo("de");
    assertThat(delivery.texts())
        .hasSize(3)
        .startsWith(
            new Delivery.ReturnedText(
                "codes", "%{name}\7<b>da</b>%{name}", "<b>Hi</b> %{name}", "", ""),
            new Delivery.ReturnedText("order", "D. C.", "A. B.", "", ""));
    assertThat(delivery.texts().get(2).damage()).contains("order");
    assertThat(delivery.skipped())
        .containsExactly(
            "half is half translated: a segment is empty.",
            "draft is marked unfinished, by state=\"initial\".");
  }

  /** Version 1.2 only adds to 1.1, whose schema is the one that an artifact carries. */
  @Test
  void anExportIsValidByTheSchemaOfVersion11() throws IOException, SAXException {
    List<Handout.Unit> units =
        List.of(new Handout.Unit("a", "<A>", "B", "A note"), new Handout.Unit("c", "C", "", ""));
    String xml =
        new Xliff().write(new Handout(Tag.of("en"), Tag.of("pt-BR"), units)).replace("1.2", "1.1");
    String[] schemas = {"/schema/xml.xsd", "/schema/xliff-core-1.1.xsd"};

    validate(xml, schemas);
    assertThatThrownBy(() -> validate(xml.replace("note>", "remark>"), schemas))
        .hasMessageContaining("remark");
  }

  /** A schema may import only what is on the class path. */
  @Test
  void aHugeRunOfLineBreaksIsReadOnce() throws IOException {
    String text = "a" + "\n".repeat(300_000) + "b";
    assertThat(unit("<source>Go</source><target>" + text + "</target>").texts())
        .containsExactly(new Delivery.ReturnedText("k", text, "Go", "", ""));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,windows-1251,false", "windows-1251,UTF-8,true", "UTF-8,UTF-16BE,true"})
  void theDeclaredEncodingHoldsUnlessAMarkNamesAnother(String declared, String saved, boolean mark)
      throws IOException {
    assertThat(encoded(mark ? "\uFEFF" : "", declared, saved).texts().get(0).value())
        .isEqualTo("Итог");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, windows-1251, in.xliff:3: This is not valid UTF-8",
    "windows-1251, UTF-8, in.xliff:3: This is not valid windows-1251",
    "Klingon, UTF-8, in.xliff declares the unknown encoding Klingon.",
    "UTF-16, UTF-16LE, in.xliff is not text"
  })
  void aWrongEncodingIsNamed(String declared, String saved, String error) {
    assertThatThrownBy(() -> encoded("", declared, saved)).hasMessageStartingWith(error);
  }

  private static Delivery encoded(String mark, String declared, String saved) throws IOException {
    String xml =
        """
        %s<?xml version="1.0" encoding="%s"?>
        <xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2"><file><body>
        <trans-unit id="k"><source>Sum</source><target>Итог</target></trans-unit>
        </body></file></xliff>
        """
            .formatted(mark, declared);
    return new Xliff().read(new InputFile("in.xliff", xml.getBytes(saved)));
  }

  private static void validate(String xml, String... schemas) throws IOException, SAXException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar:file");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory
        .newSchema(
            Stream.of(schemas)
                .map(name -> new StreamSource(String.valueOf(XliffTest.class.getResource(name))))
                .toArray(StreamSource[]::new))
        .newValidator()
        .validate(new StreamSource(new StringReader(xml)));
  }

  private static Delivery unit(String content) throws IOException {
    return body("<trans-unit id='k'>" + content + "</trans-unit>");
  }

  private static Delivery body(String units) throws IOException {
    return read(
        "<xliff xmlns='urn:oasis:names:tc:xliff:document:1.2' xmlns:mq='MQXliff' version='1.2'>"
            + "<file target-language='de'><body>"
            + units
            + "</body></file></xliff>");
  }

  private static Delivery read(String xml) throws IOException {
    return new Xliff().read(new InputFile("in.xliff", xml.getBytes(UTF_8)));
  }
}
