package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.rule.Spelling;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * A format as {@code @format} or {@code locale.yml} gives it.
 *
 * @param format null for {@code text}, which cancels an inherited format
 * @param place where it is written
 */
public record DeclaredFormat(@Nullable ValueFormat format, Place place) {
  /** What may stand before the parentheses. */
  public static final List<String> NAMES =
      List.of(
          "number",
          "percent",
          "currency",
          "date",
          "time",
          "clock",
          "list",
          "auto",
          "java",
          "text",
          "message");

  private static final Pattern SYNTAX =
      Pattern.compile("([^()\\s]+)\\s*(?:\\(\\s*([^()\\s]+)\\s*\\))?");
  private static final int MAX_DECIMALS = 99;

  /**
   * Reads a format.
   *
   * @param report receives each error, worded to follow "has"
   */
  public static Optional<DeclaredFormat> parse(
      String written, Place place, Consumer<String> report) {
    Matcher parts = SYNTAX.matcher(written.strip());
    boolean wellFormed = parts.matches();
    String name = wellFormed ? parts.group(1) : written;
    String option = wellFormed && parts.group(2) != null ? parts.group(2) : "";
    String fault = fault(name, option);
    if (!fault.isEmpty()) {
      report.accept("the format \"" + written + "\"" + fault);
      return Optional.empty();
    }
    ValueFormat format =
        name.equals("text")
            ? null
            : ValueFormat.of(option.isEmpty() ? name : name + "(" + option + ")");
    return Optional.of(new DeclaredFormat(format, place));
  }

  private static String fault(String name, String option) {
    return switch (name) {
      case "number", "percent" ->
          option.matches("\\d{0,2}")
              ? ""
              : ". Give its decimals as a number up to " + MAX_DECIMALS + ": " + name + "(2).";
      case "currency" -> currencyFault(option);
      case "date", "time" -> "";
      case "message" -> option.isEmpty() ? ". Name the key to show: message(units.rooms)." : "";
      case "clock" ->
          option.matches("|default|short|medium|long|full")
              ? ""
              : ". Use clock alone, or with short, medium, long or full.";
      case "list", "auto", "java", "text" -> option.isEmpty() ? "" : ". Write " + name + " alone.";
      default ->
          name.contains("::")
              ? methodFault(name)
              : IcuFormat.named(name).map(icu -> icu.fault(option)).orElseGet(() -> unknown(name));
    };
  }

  private static String methodFault(String name) {
    String[] names = name.split("::", 2);
    return SourceVersion.isName(names[0]) && SourceVersion.isIdentifier(names[1])
        ? ""
        : ". Name a method as in com.acme.Shows::money, or with one word as in com.acme.Shows::weight(kg).";
  }

  private static String unknown(String name) {
    List<String> known =
        Stream.concat(NAMES.stream(), Stream.of(IcuFormat.values()).map(IcuFormat::shortName))
            .toList();
    String suggestion = Spelling.suggestion(name, known);
    return ", which is not known."
        + (suggestion.isEmpty()
            ? " Use one of "
                + String.join(", ", known)
                + ", or a method such as com.acme.Shows::money."
            : suggestion);
  }

  private static String currencyFault(String option) {
    String code = option.toUpperCase(Locale.ROOT);
    boolean isCode =
        Currency.getAvailableCurrencies().stream()
            .anyMatch(each -> each.getCurrencyCode().equals(code));
    if (isCode) {
      return option.equals(code) ? "" : ". Did you mean currency(" + code + ")?";
    }
    boolean isName = option.matches(TemplateParser.NAME) && !option.equals(code);
    return isName
        ? ""
        : ", which names no currency, and a price must not change its currency with the reader's language."
            + " Write an ISO code, as in currency(EUR), or currency(unit) to let callers give one.";
  }
}
