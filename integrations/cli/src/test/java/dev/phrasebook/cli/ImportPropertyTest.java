package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random catalogues are exported, translated in part, damaged and imported. */
class ImportPropertyTest {
  private static final int ROUNDS = Integer.getInteger("phrasebook.rounds", 25);
  private static final List<String> TAILS =
      List.of("", "", ", b", ": #c", " \\\"d\\\"", "\\ne", " <f> &", " ]]]", "\\n", " %{who}");
  private static final List<String> JUNK =
      List.of("\"", ",", "\n", "<", "&", "\\", "[[[", "]]]", "\0", "%{", "\u00a0", "#", "msgid");

  /** Each translation has one such word, by which a text is traced to its key. */
  private static final Pattern WORD = Pattern.compile("old(\\d+)x");

  private int words;

  @ParameterizedTest
  @EnumSource(FileKind.class)
  void eachTextIsTheOldOneOrTheDeliveredOne(FileKind format, @TempDir Path root)
      throws IOException {
    int changes = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(31L * seed + format.name().hashCode());
      UserFolder user = new UserFolder(root.resolve("round" + seed));
      user.write("locales/en.yml", "en:\n" + entries(random, true))
          .write("locales/all.yml", "ru: &ru\n" + entries(random, false) + neighbour(random));
      Map<String, String> before = texts(user);
      user.ok("export ./locales --locale ru --format " + format + " -o ./out");
      String translated =
          WORD.matcher(user.read("out"))
              .replaceAll(word -> random.nextInt(3) == 0 ? "new$1x" : "$0");
      boolean scribbled = random.nextInt(3) == 0;
      String delivery = scribbled ? scribble(translated, random) : shuffle(translated, random);

      UserFolder.Result result =
          user.write("out", delivery).run("import ./locales ./out --locale ru --format " + format);

      String context = "seed %s: %s%n%s".formatted(seed, result, delivery);
      assertThat(result.err()).as(context).doesNotContain("Exception", "\tat ");
      Map<String, String> after = texts(user);
      assertThat(after.keySet()).as(context).containsAll(before.keySet());
      for (String id : new TreeSet<>(after.keySet())) {
        String old = before.get(id);
        String text = after.getOrDefault(id, "");
        if (!text.equals(old)) {
          changes++;
          assertThat(id).as(context).startsWith("ru.");
          if (!scribbled) {
            assertThat(old).as("%s in %s", id, context).isNotNull();
            assertThat(text).as(context).isEqualTo(String.valueOf(old).replace("old", "new"));
          }
          Matcher word = Pattern.compile("\\w+").matcher(text);
          while (word.find()) {
            assertThat(delivery).as("%s in %s", id, context).contains(word.group());
          }
        }
      }
    }
    assertThat(changes).isPositive();
  }

  private static String neighbour(Random random) {
    return random.nextInt(4) == 0 ? "uk:\n  <<: *ru\n" : "de:\n  a: Eins\n";
  }

  /** A translation may lack keys, forms and cases, and use a placeholder that nobody supplies. */
  private String entries(Random random, boolean source) {
    StringBuilder yaml = new StringBuilder("  a: " + text(random, source) + "\n");
    Map<String, List<String>> groups = new TreeMap<>();
    groups.put("ns", List.of("b", "c"));
    groups.put("files", source ? List.of("one", "other") : List.of("one", "few", "many", "other"));
    groups.put("says", List.of("female", "other"));
    groups.forEach(
        (key, names) -> {
          yaml.append(source && key.equals("says") ? "  # @select gender\n" : "");
          yaml.append("  " + key + ":\n");
          for (String name : names) {
            if (source || random.nextInt(6) > 0) {
              yaml.append("    " + name + ": " + text(random, source) + "\n");
            }
          }
        });
    return yaml + "  days: [" + text(random, source) + ", " + text(random, source) + "]\n";
  }

  private String text(Random random, boolean source) {
    String tail = TAILS.get(random.nextInt(TAILS.size() - (source ? 1 : 0)));
    return "\"" + (source ? "source" : "old") + words++ + "x" + tail + "\"";
  }

  /** Leaves each text as it is, but drops, repeats or re-ends what is around it. */
  private static String shuffle(String file, Random random) {
    List<String> entries =
        new ArrayList<>(
            List.of(
                file.split(
                    "(?<=\r\n)|(?<=\n\n)(?=#|\\[\\[\\[key)|(?=<trans-unit)|(?=    \\{\n)", -1)));
    int index = 1 + random.nextInt(entries.size() - 2);
    switch (random.nextInt(4)) {
      case 0 -> entries.remove(index);
      case 1 -> entries.add(1, entries.get(index));
      case 2 -> entries.replaceAll(entry -> entry.replaceAll("\r?\n", "\r\n"));
      default -> entries.add(1, entries.remove(index));
    }
    return String.join("", entries);
  }

  private static String scribble(String file, Random random) {
    int at = random.nextInt(file.length());
    return switch (random.nextInt(3)) {
      case 0 -> file.substring(0, at);
      case 1 -> file.substring(0, at) + file.substring(Math.min(file.length(), at + 20));
      default -> file.substring(0, at) + JUNK.get(random.nextInt(JUNK.size())) + file.substring(at);
    };
  }

  /** Every text of every locale, whether it passes the checks or not. */
  private static Map<String, String> texts(UserFolder user) throws IOException {
    Map<String, String> texts = new HashMap<>();
    Analysis.of(new Analysis.Request(List.of(user.path("locales")), null, false))
        .trees()
        .roots()
        .forEach((locale, root) -> collect(locale.toString(), root, texts));
    return texts;
  }

  private static void collect(String path, Entry entry, Map<String, String> texts) {
    if (entry instanceof Entry.Group group) {
      group.children().forEach((name, child) -> collect(Keys.join(path, name), child, texts));
    } else if (entry instanceof Entry.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        collect(path + "." + i, list.items().get(i), texts);
      }
    } else if (entry instanceof Entry.Text text) {
      texts.put(path, text.value());
    }
  }
}
