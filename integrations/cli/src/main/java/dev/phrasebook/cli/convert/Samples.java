package dev.phrasebook.cli.convert;

import java.math.BigDecimal;
import java.text.ChoiceFormat;
import java.text.Format;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values on which a key is compared. An argument gets those that all its styles can show. */
final class Samples {
  private static final List<Object> NUMBERS =
      List.of(
          0, 7, -1234, 12_345_678_901L, 2.5, -1234.5, 0.125, 2.675, new BigDecimal("1234.5678"));

  @SuppressWarnings("JavaUtilDate") // MessageFormat takes no other date.
  private static final List<Object> DATES =
      Stream.of("2031-04-09T05:06:07.008Z", "1999-12-28T17:45:59Z", "2024-09-01T00:00:00Z")
          .<Object>map(text -> Date.from(Instant.parse(text)))
          .toList();

  private static final List<Object> ANYTHING =
      List.of(
          "Ann",
          "<b>it's {0} & 5%</b>",
          -1234,
          12_345_678_901L,
          0.0625,
          DATES.get(0),
          LocalDate.of(2031, 4, 9),
          LocalTime.of(17, 45),
          LocalDateTime.of(2031, 4, 9, 17, 45));

  /** CLDR's rules repeat well within 200, except for millions. */
  private static final List<Object> COUNTS =
      LongStream.concat(LongStream.rangeClosed(0, 200), LongStream.of(1001, 1_000_000))
          .<Object>mapToObj(Long::valueOf)
          .toList();

  private final Map<Integer, List<Object>> values = new HashMap<>();
  private final Map<Integer, Set<Object>> limits = new HashMap<>();
  private int size;

  /** Takes a use of an argument, with its style if it has one. */
  void add(int index, @Nullable Format format) {
    size = Math.max(size, index + 1);
    if (format instanceof ChoiceFormat choice) {
      values.put(index, COUNTS);
      Set<Object> own = limits.computeIfAbsent(index, unused -> new LinkedHashSet<>());
      for (double limit : choice.getLimits()) {
        // The limit of 1< is the next double after 1, and that of the last text may be infinite.
        double written = Math.round(Math.max(-1e9, Math.min(1e9, limit)) * 1e6) / 1e6;
        own.add(written == Math.rint(written) ? (Object) (long) written : (Object) written);
        own.add((long) Math.floor(written) + 1);
      }
    } else if (format != null) {
      values.putIfAbsent(index, format instanceof NumberFormat ? NUMBERS : DATES);
    }
  }

  /** Returns arrays in which each argument takes all its values, also at each limit of a choice. */
  List<Object[]> calls() {
    List<Object[]> calls = new ArrayList<>();
    int rounds = size == 0 ? 1 : limits.isEmpty() ? ANYTHING.size() : COUNTS.size();
    IntStream.range(0, rounds).forEach(round -> calls.add(call(round)));
    limits.forEach(
        (index, own) -> {
          for (Object limit : own) {
            for (int round = 0; round < ANYTHING.size(); round++) {
              Object[] call = call(round);
              call[index] = limit;
              calls.add(call);
            }
          }
        });
    return calls;
  }

  /** Neighbours get different values, so that a swap shows. */
  private Object[] call(int round) {
    Object[] call = new Object[size];
    for (int index = 0; index < size; index++) {
      List<Object> own = values.getOrDefault(index, ANYTHING);
      call[index] = own.get((round + index) % own.size());
    }
    return call;
  }
}
