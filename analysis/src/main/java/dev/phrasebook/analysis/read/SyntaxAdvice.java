package dev.phrasebook.analysis.read;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns the parser's complaints about the usual slips into what to do about them. */
final class SyntaxAdvice {
  private static final Pattern VALUE = Pattern.compile("^\\s*+(?:- |[^:]{1,200}:\\s++)(\\S.*)");

  private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^ *+(?:[^:\\n]++:)?\u00a0");

  private SyntaxAdvice() {}

  static UnreadableFile explain(Source source, boolean json, MarkedYAMLException e) {
    String problem = requireNonNullElse(e.getProblem(), "");
    String context = requireNonNullElse(e.getContext(), "");
    // These are noticed far from their cause, which the context points at.
    boolean unclosed = isUnclosedQuote(e);
    Mark mark =
        unclosed || context.contains("simple key") ? e.getContextMark() : e.getProblemMark();
    int offset = Math.min(mark == null ? 0 : mark.getIndex(), source.text().length());
    String line = source.text().substring(source.lineStart(offset), source.lineEnd(offset));
    OptionalInt open = OpenDelimiter.before(source, json, offset);
    String advice;
    if (line.startsWith("<<<<<<<") || line.startsWith("=======") || line.startsWith(">>>>>>>")) {
      advice = "The file has a merge conflict. Resolve it.";
    } else if (unclosed || open.isPresent()) {
      offset = open.orElse(offset);
      advice =
          "[{".indexOf(source.text().charAt(offset)) < 0
              ? "This quote is never closed. Add the closing quote."
              : "This bracket is never closed. Close it, or put quotes around it if it is text.";
    } else if (json) {
      advice = "This is not valid JSON: " + problem + ". Look for a missing comma, quote or brace.";
    } else if (line.startsWith("```")) {
      advice = "This is a Markdown fence, copied with the YAML. Delete it, and the closing one.";
    } else if (NO_BREAK_SPACE
        .matcher(source.text())
        .region(source.lineStart(Math.max(0, source.lineStart(offset) - 1)), source.lineEnd(offset))
        .find()) {
      advice =
          "This line or the one above has a no-break space (U+00A0) in its indentation or after its key. Type a plain space.";
    } else {
      advice = yamlAdvice(problem, context, line);
    }
    return new UnreadableFile(Check.SYNTAX, source, offset, advice);
  }

  static boolean isUnclosedQuote(MarkedYAMLException e) {
    return requireNonNullElse(e.getContext(), "").contains("quoted scalar")
        && requireNonNullElse(e.getProblem(), "").contains("found unexpected");
  }

  private static String yamlAdvice(String problem, String context, String line) {
    Matcher entry = VALUE.matcher(line);
    String value = entry.find() ? entry.group(1) : "";
    if (problem.contains("(TAB)") || line.matches(" *\t.*")) {
      return "YAML does not allow a tab here. Indent with spaces.";
    }
    if (problem.contains("escape")) {
      return "In double quotes, a backslash starts an escape. Write \\\\, or use single quotes.";
    }
    if (!value.isEmpty() && "%@`*&!|>[{,".indexOf(value.charAt(0)) >= 0) {
      return "Text that starts with "
          + value.charAt(0)
          + " needs quotes"
          + example(value)
          + (value.matches("[\\[{].*")
              ? " If it is a list or a mapping, close it and quote the texts in it."
              : "");
    }
    if (value.startsWith("'")) {
      return "The text ends at its second apostrophe. Double an apostrophe inside it (''), or use double quotes.";
    }
    if (value.startsWith("\"")) {
      return "The text ends at its second double quote. Put \\ before a quote inside it, or use single quotes.";
    }
    if (problem.contains("mapping values") && (value.contains(": ") || value.endsWith(":"))) {
      return "Text that has a colon before a space or at its end needs quotes" + example(value);
    }
    if (problem.contains("mapping values")) {
      return "A key cannot start here. Check its indentation, and that the line above has a colon and a space after its key.";
    }
    if (context.contains("simple key")) {
      return "This line has no key. Put a colon and a space after the key, or indent the line if it continues a text.";
    }
    if (context.contains("flow")) {
      return "A list or mapping in brackets breaks off here. Close it, and put quotes around texts that have %, a comma or a brace.";
    }
    if (context.contains("block")) {
      return "This line does not line up with the keys above. Check its indentation, and the quotes on the line before.";
    }
    return "This is not valid YAML: " + problem + ". If it is text, put quotes around it.";
  }

  private static String example(String value) {
    return value.length() > 60 || value.contains("\"") || value.contains("\\")
        ? "."
        : ": \"" + value.strip() + "\".";
  }
}
