package dev.phrasebook.analysis.read;

import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Finds the tabs that YAML treats as spaces: all except those that indent. SnakeYAML refuses them
 * between tokens, so {@link TextCursor} shows it spaces instead. A tab inside a text is preserved.
 */
final class SeparatingTabs {
  private static final Pattern BLOCK_HEADER =
      Pattern.compile("\\s[|>][-+\\d]{0,2}(?:\\s++#|\\s*+$)");
  private static final int NO_BLOCK = -1;

  private SeparatingTabs() {}

  /** Returns their offsets. */
  static BitSet in(String text) {
    BitSet tabs = new BitSet();
    if (text.indexOf('\t') < 0) {
      return tabs;
    }
    int blockOwnerIndent = NO_BLOCK;
    for (int start = 0; start < text.length(); ) {
      int content = skip(text, start, " \t");
      int end = content;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      boolean onlyRemark = content == end || text.charAt(content) == '#';
      if (!onlyRemark && content - start <= blockOwnerIndent) {
        blockOwnerIndent = NO_BLOCK;
      }
      // In a block scalar, a leading tab is text, and as a space it would count as indentation.
      boolean inBlock = blockOwnerIndent != NO_BLOCK;
      for (int i = onlyRemark && !inBlock ? start : content; i < end; i++) {
        if (text.charAt(i) == '\t' && !text.startsWith("\\", i - 1)) {
          tabs.set(i);
        }
      }
      if (!onlyRemark && !inBlock && BLOCK_HEADER.matcher(text).region(content, end).find()) {
        blockOwnerIndent = content - start;
      }
      start = end + 1;
    }
    return tabs;
  }

  private static int skip(String text, int start, String characters) {
    int end = start;
    while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }
}
