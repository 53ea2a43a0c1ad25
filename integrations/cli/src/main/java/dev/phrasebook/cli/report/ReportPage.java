package dev.phrasebook.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One page that needs nothing else. Each locale is a block of JSON, which the script parses when it
 * is shown, so that a large catalogue opens at once.
 */
public final class ReportPage {
  /** It escapes {@code <}, so no text can end a script element. */
  private static final Gson GSON = new Gson();

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /** What the script reads first. */
  record Index(
      List<ReportData.Remark> findings, List<String> keys, List<ReportData.Summary> locales) {}

  private ReportPage() {}

  /** Returns the page for an analysed folder. */
  public static String html(Analysis analysis) throws IOException {
    ReportData report = new ReportData(analysis);
    StringBuilder data = new StringBuilder();
    List<ReportData.Summary> summaries = new ArrayList<>();
    for (Tag locale : report.locales()) {
      LocaleRows rows = new LocaleRows(analysis, locale, report.keys(), report.findings(locale));
      data.append(block("rows-" + summaries.size(), rows.all()));
      data.append(block("hints-" + summaries.size(), report.hints(locale)));
      summaries.add(report.summary(locale, rows));
    }
    data.append(block("index", new Index(report.findings(), report.keys(), summaries)));
    String style = resource("report.css");
    String script = resource("report.js");
    Map<String, String> slots =
        Map.of(
            "policy",
            "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script),
            "style",
            style,
            "script",
            script,
            "data",
            data.toString());
    return SLOT.matcher(resource("report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static String block(String id, Object value) {
    return "<script type=\"application/json\" id=\""
        + id
        + "\">"
        + GSON.toJson(value)
        + "</script>\n";
  }

  /** A browser hashes inline code after it has made every line break LF. */
  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String code) {
    try {
      return "'sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(code.getBytes(UTF_8)))
          + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }
}
