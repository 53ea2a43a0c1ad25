package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** A table for spreadsheets. */
final class Csv implements Exchange {
  /** A cell that a spreadsheet would run as a formula, or that looks like an escaped one. */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\t\r\n]|[\\s\\p{Z}]*+[-=+@－＝＋＠])");

  private static final Pattern TRANSLATION =
      Pattern.compile("(?i)translation(?:[ _]*[(（](.*)[)）])?");

  private static final Pattern SOURCE = Pattern.compile("(?i)source(?:[ _]*[(（](.*)[)）])?");

  /** The sign keeps a spreadsheet from reading the digits as a number. */
  private static final Pattern STAMP = Pattern.compile("#[0-9a-f]{8}");

  /** The byte-order mark makes Excel read UTF-8. */
  @Override
  public String write(Handout handout) throws IOException {
    StringBuilder csv = new StringBuilder("\uFEFF");
    try (CSVPrinter printer =
        CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get().print(csv)) {
      printer.printRecord(
          "key",
          "source (" + handout.source() + ")",
          "translation (" + handout.target() + ")",
          "comment",
          "stamp");
      for (Handout.Unit unit : handout.units()) {
        printer.printRecord(
            Stream.of(unit.id(), unit.source(), unit.target(), unit.note(), "#" + unit.stamp())
                .map(Csv::guard));
      }
    }
    return csv.toString();
  }

  private static String guard(String cell) {
    return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt()
        ? cell.substring(1)
        : cell;
  }

  /** The header may follow a title, and tells the delimiter and the order of the columns. */
  @Override
  public Delivery read(InputFile file) throws IOException {
    String text = file.text();
    List<String> lines = text.lines().limit(20).toList();
    for (int line = 0, offset = 0; line < lines.size(); offset += lines.get(line++).length() + 1) {
      for (String delimiter : List.of(",", ";", "\t", "|")) {
        List<String> header =
            Stream.of(lines.get(line).split(Pattern.quote(delimiter), -1))
                .map(name -> trim(name.replace("\"", "")))
                .toList();
        if (column(header, "key"::equalsIgnoreCase) >= 0
            && column(header, TRANSLATION.asMatchPredicate()) >= 0) {
          // Space around a text is part of it, unless the header shows that cells are padded.
          boolean padded =
              lines.get(line).contains(delimiter + " ")
                  || lines.get(line).contains(" " + delimiter);
          return rows(
              file,
              header,
              line,
              CSVFormat.RFC4180
                  .builder()
                  .setDelimiter(delimiter)
                  .setIgnoreSurroundingSpaces(padded)
                  .get()
                  .parse(new StringReader(text.substring(offset))));
        }
      }
    }
    throw new IOException(
        file.name()
            + " has no header row with the columns key and translation. Keep the first row of the export.");
  }

  private static Delivery rows(
      InputFile file, List<String> header, int linesAbove, CSVParser parser) throws IOException {
    int key = column(header, "key"::equalsIgnoreCase);
    int translation = column(header, TRANSLATION.asMatchPredicate());
    if (header.stream().filter(TRANSLATION.asMatchPredicate()).count() > 1) {
      throw file.error(
          linesAbove + 1, "There are several translation columns. Keep one language to a file.");
    }
    int source = column(header, SOURCE.asMatchPredicate());
    int stamp = column(header, "stamp"::equalsIgnoreCase);
    List<Delivery.ReturnedText> texts = new ArrayList<>();
    long linesRead = linesAbove;
    try (parser) {
      for (CSVRecord row : parser) {
        long line = linesRead + 1;
        linesRead = linesAbove + parser.getCurrentLineNumber();
        if (row.stream().allMatch(cell -> trim(cell).isEmpty())
            || (trim(cell(row, translation)).equals(header.get(translation))
                && trim(cell(row, key)).equals(header.get(key)))) {
          continue;
        }
        String id = trim(cell(row, key));
        if (row.size() != header.size()) {
          texts.add(
              Delivery.ReturnedText.damaged(
                  id,
                  "(%s:%s) is in a row of width %s, but the header's is %s. Keep every column, and put quotes around a text that has the delimiter in it."
                      .formatted(file.name(), line, row.size(), header.size())));
        } else if (id.isEmpty() && !trim(cell(row, translation)).isEmpty()) {
          String place = "(" + file.name() + ":" + line + ")";
          texts.add(
              Delivery.ReturnedText.damaged(
                  id, place + " has a translation but no key. Put it back."));
        } else {
          String original = cell(row, source);
          String mark = trim(cell(row, stamp));
          texts.add(
              new Delivery.ReturnedText(
                  id,
                  cell(row, translation),
                  original.isEmpty() ? null : original,
                  STAMP.matcher(mark).matches() ? mark.substring(1) : "",
                  ""));
        }
      }
    } catch (UncheckedIOException e) {
      throw file.error(
          linesAbove + parser.getCurrentLineNumber(),
          "A quote is out of place. Put quotes around the whole cell, and double those inside it.");
    }
    return new Delivery(
        Delivery.tag(TRANSLATION.matcher(header.get(translation)).replaceFirst("$1")),
        source < 0 ? null : Delivery.tag(SOURCE.matcher(header.get(source)).replaceFirst("$1")),
        texts,
        List.of());
  }

  private static String cell(CSVRecord row, int column) {
    return column >= 0 && column < row.size() ? unguard(row.get(column)) : "";
  }

  private static int column(List<String> header, Predicate<String> name) {
    return IntStream.range(0, header.size())
        .filter(i -> name.test(header.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static String trim(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }
}
