package dev.phrasebook.cli.convert;

import com.ibm.icu.text.MessagePatternUtil;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import com.ibm.icu.text.MessagePatternUtil.MessageContentsNode;
import com.ibm.icu.text.MessagePatternUtil.MessageNode;
import com.ibm.icu.text.MessagePatternUtil.TextNode;
import com.ibm.icu.text.MessagePatternUtil.VariantNode;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.cli.convert.Piece.Choice.Kind;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads one ICU MessageFormat pattern, with ICU's own parser. */
final class IcuPattern {
  /** The format that shows a number as ICU does when it is given no style. */
  static final String AUTO = "auto";

  private static final Pattern CHOICE =
      Pattern.compile("(?i)\\{\\s*+[^\\s{},]++\\s*+,\\s*+(?:plural|select|selectordinal)\\s*+,");
  private static final Pattern NESTING = Pattern.compile("(?i),\\s*+(?:plural|select|choice)");
  private static final Pattern ELISION = Pattern.compile("\\p{L}'\\{\\w");

  private final String plainFormat;
  private final Consumer<String> note;

  private IcuPattern(String plainFormat, Consumer<String> note) {
    this.plainFormat = plainFormat;
    this.note = note;
  }

  /** Whether a pattern has a plural, a select or an ordinal, which the JDK's patterns cannot. */
  static boolean chooses(String pattern) {
    return CHOICE.matcher(pattern).find();
  }

  /** Whether a text is a valid pattern with an argument. */
  static boolean hasArguments(String text) {
    try {
      return parse(text).getContents().stream().anyMatch(ArgNode.class::isInstance);
    } catch (NoCounterpart invalid) {
      return false;
    }
  }

  /** Reads a pattern for ICU4J, which formats a number or a date even in a plain argument. */
  static List<Piece> inBundle(String pattern, Consumer<String> note) {
    return new IcuPattern(AUTO, note).read(pattern);
  }

  /** Reads a pattern for JavaScript or Dart, where a plain argument has no format. */
  static List<Piece> inJson(String pattern, Consumer<String> note) {
    return new IcuPattern("", note).read(pattern);
  }

  private List<Piece> read(String pattern) {
    List<Piece> pieces = pieces(parse(pattern), "");
    if (ELISION.matcher(pattern).find()) {
      note.accept(
          "has an apostrophe before a brace, which ICU takes for the start of a quotation. If an argument follows, double the apostrophe and convert again.");
    }
    return pieces;
  }

  private static MessageNode parse(String pattern) {
    if (NESTING.matcher(pattern).results().count() > Limits.DEPTH) { // ICU's parser recurses.
      throw new NoCounterpart("it has more than " + Limits.DEPTH + " choices. Split it up.");
    }
    try {
      return MessagePatternUtil.buildMessageNode(pattern);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw NoCounterpart.brokenText("it is no valid ICU pattern. " + e.getMessage());
    }
  }

  private List<Piece> pieces(MessageNode message, String counted) {
    List<Piece> pieces = new ArrayList<>();
    for (MessageContentsNode node : message.getContents()) {
      pieces.add(
          switch (node.getType()) {
            case TEXT -> new Piece.Literal(((TextNode) node).getText());
            case REPLACE_NUMBER -> new Piece.Argument(counted, AUTO);
            case ARG -> argument((ArgNode) node);
          });
    }
    return pieces;
  }

  private Piece argument(ArgNode argument) {
    String name = argument.getName();
    if (!name.matches(TemplateParser.NAME)) {
      throw new NoCounterpart(name + " cannot be the name of a placeholder.");
    }
    return switch (argument.getArgType()) {
      case NONE -> new Piece.Argument(name, plainFormat);
      case SIMPLE -> new Piece.Argument(name, format(argument));
      case SELECT -> choice(Kind.SELECT, argument);
      case PLURAL -> choice(Kind.PLURAL, argument);
      case SELECTORDINAL -> choice(Kind.ORDINAL, argument);
      case CHOICE -> throw new NoCounterpart("write its choice as a plural, and convert again.");
    };
  }

  private Piece choice(Kind kind, ArgNode argument) {
    if (argument.getComplexStyle().getOffset() != 0) {
      throw new NoCounterpart("a plural's offset has no counterpart.");
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    for (VariantNode variant : argument.getComplexStyle().getVariants()) {
      branches.putIfAbsent(variant.getSelector(), pieces(variant.getMessage(), argument.getName()));
    }
    return new Piece.Choice(kind, argument.getName(), branches);
  }

  private String format(ArgNode argument) {
    String type = argument.getTypeName().toLowerCase(Locale.ROOT);
    String written = Objects.toString(argument.getSimpleStyle(), "").strip();
    String style = written.toLowerCase(Locale.ROOT);
    if (type.equals("number") && style.matches("|integer|percent")) {
      return style.isEmpty() ? AUTO : style.equals("integer") ? "number(0)" : "percent";
    }
    if (type.matches("date|time") && style.matches("|short|medium|long|full")) {
      return (type.equals("time") ? "clock" : type)
          + "("
          + (style.isEmpty() ? "medium" : style)
          + ")";
    }
    note.accept(
        "loses the format of {%s, %s%s}, which has no counterpart. Declare one with @format."
            .formatted(argument.getName(), type, written.isEmpty() ? "" : ", " + written));
    return plainFormat;
  }
}
