package dev.phrasebook.internal.format;

/** Sets digits off in groups: {@code 1,234,567}, or {@code 12,34,567} where the sizes differ. */
final class Grouping {
  private static final int MAX_DIGITS = 19;

  private final String delimiter;
  private final int otherGroups;
  private final int lastGroup;

  Grouping(String delimiter, int otherGroups, int lastGroup) {
    this.delimiter = delimiter;
    this.otherGroups = otherGroups;
    this.lastGroup = lastGroup;
  }

  /** Returns a whole number without its sign. Counts come this way, so it makes just one string. */
  String of(long number) {
    if (delimiter.length() != 1 || number == Long.MIN_VALUE) {
      return of(Long.toString(number), "");
    }
    char[] text = new char[MAX_DIGITS + MAX_DIGITS / 2];
    int start = text.length;
    long rest = Math.abs(number);
    for (int room = lastGroup; rest >= 10; rest /= 10) {
      text[--start] = (char) ('0' + rest % 10);
      if (--room == 0) {
        text[--start] = delimiter.charAt(0);
        room = otherGroups;
      }
    }
    text[--start] = (char) ('0' + rest);
    return new String(text, start, text.length - start);
  }

  /** Returns a plain decimal, such as {@code -1234.5}, without its sign. */
  String of(String plain, String separator) {
    StringBuilder text = new StringBuilder();
    int point = plain.indexOf('.');
    int end = point < 0 ? plain.length() : point;
    int from = plain.charAt(0) == '-' ? 1 : 0;
    for (int at = from; at < end; at++) {
      int beforeLastGroup = end - at - lastGroup;
      if (at > from && beforeLastGroup >= 0 && beforeLastGroup % otherGroups == 0) {
        text.append(delimiter);
      }
      text.append(plain.charAt(at));
    }
    if (point >= 0) {
      text.append(separator).append(plain, point + 1, plain.length());
    }
    return text.toString();
  }
}
