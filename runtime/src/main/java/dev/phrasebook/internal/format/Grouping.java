package dev.phrasebook.internal.format;

import org.jspecify.annotations.Nullable;

/** Sets digits off in groups: {@code 1,234,567}, or {@code 12,34,567} where the sizes differ. */
final class Grouping {

  private final String delimiter;
  private final int otherGroups;
  private final int lastGroup;

  /**
   * From {@code ,000} to {@code ,999}, made on first use, since a helper groups just one number.
   * Threads may race to fill in equal ones.
   */
  private @Nullable String @Nullable [] groups;

  Grouping(String delimiter, int otherGroups, int lastGroup) {
    this.delimiter = delimiter;
    this.otherGroups = otherGroups;
    this.lastGroup = lastGroup;
  }

  /** Whether a number is of the usual kind, which {@link #between} takes. */
  boolean isUsual(long number) {
    return number >= 0 && number < 1_000_000_000 && otherGroups == 3 && lastGroup == 3;
  }

  /** Returns a usual number between two texts. It makes just one string, for the sake of speed. */
  String between(String before, int number, String after) {
    if (number < 1000) {
      return before + number + after;
    }
    boolean millions = number >= 1_000_000;
    int first = number / (millions ? 1_000_000 : 1000);
    String middle = millions ? group(number / 1000 % 1000) : "";
    String last = group(number % 1000);
    return before + first + middle + last + after;
  }

  private String group(int digits) {
    @Nullable String[] known = groups;
    if (known == null) {
      known = new String[1000];
      groups = known;
    }
    String group = known[digits];
    if (group == null) {
      group = delimiter + Integer.toString(1000 + digits).substring(1);
      known[digits] = group;
    }
    return group;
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
