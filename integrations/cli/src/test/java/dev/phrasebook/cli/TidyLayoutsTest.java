package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.edit.LeafKey;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renames and prunes random trees in every layout, and compares with the tree written afresh. */
class TidyLayoutsTest {
  private enum Style {
    BLOCK,
    ROOTLESS,
    DOCUMENTS,
    DOTTED,
    FLOW,
    JSON
  }

  private static final List<String> SCALARS =
      List.of(
          "plain",
          "'it''s'",
          "\"a, b\" # why",
          "|\n@  eins\n\n@  zwei",
          ">-\n@  drei",
          "[x, y]",
          "\n@- x\n@- y",
          "3");

  private final Random random = new Random(11);

  @Test
  void onlyWhatWasAskedForChanges(@TempDir Path root) throws IOException {
    for (int round = 0; round < 30; round++) {
      Style style = Style.values()[round % Style.values().length];
      String lineBreak = random.nextBoolean() ? "\n" : "\r\n";
      Charset charset = random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE;
      String mark = !charset.equals(StandardCharsets.UTF_8) || random.nextBoolean() ? "\uFEFF" : "";
      Function<List<String>, byte[]> file =
          keys -> (mark + render(style, keys).replace("\n", lineBreak)).getBytes(charset);
      List<String> all = keys();
      List<String> kept =
          all.stream().filter(key -> key.equals(all.get(1)) || random.nextBoolean()).toList();
      String name = style == Style.JSON ? "locales/de.json" : "locales/de.yml";
      UserFolder user =
          new UserFolder(root.resolve("round" + round))
              .write("locales/en.yml", render(Style.BLOCK, kept).replaceFirst("de:", "en:"))
              .write(name, file.apply(all));

      user.ok("prune ./locales");
      assertThat(new String(Files.readAllBytes(user.path(name)), charset))
          .isEqualTo(new String(file.apply(kept), charset));

      String from = pick(Keys.lineage(pick(kept)).toList());
      user.ok("rename ./locales " + from + " " + Keys.join(Keys.parent(from), "fresh"));
      user.ok("rename ./locales " + Keys.join(Keys.parent(from), "fresh") + " " + from);
      assertThat(user.path(name)).hasBinaryContent(file.apply(kept));

      String to = Keys.join(pick(List.of("", "n0", "n1.n0", "other.deep")), "moved");
      Map<LeafKey, Value> expected = new HashMap<>();
      leaves(user)
          .forEach(
              (leaf, value) ->
                  expected.put(
                      LeafKey.isWithin(leaf.key(), from)
                          ? new LeafKey(leaf.locale(), to + leaf.key().substring(from.length()))
                          : leaf,
                      value));
      user.ok("rename ./locales " + from + " " + to);
      assertThat(leaves(user)).isEqualTo(expected);
      if (style != Style.FLOW && style != Style.JSON) {
        assertThat(new String(Files.readAllBytes(user.path(name)), charset))
            .contains(kept.stream().map(key -> "# About " + key + lineBreak).toList());
      }
    }
  }

  private static Map<LeafKey, Value> leaves(UserFolder user) throws IOException {
    return LeafKey.all(
        Analysis.of(new Analysis.Request(List.of(user.path("locales")), null, false)).trees());
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      keys.add(pick(List.of("", "n0.", "n1.", "n0.n1.", "n1.n0.")) + "k" + i);
    }
    Collections.sort(keys);
    return keys;
  }

  private static String render(Style style, List<String> keys) {
    return switch (style) {
      case BLOCK -> "de:\n" + block(keys, "", "  ");
      case ROOTLESS -> block(keys, "", "");
      case DOCUMENTS -> "---\nde:\n" + block(keys, "", "    ") + "---\nde:\n  date: {order: x}\n";
      case DOTTED -> "de:\n" + keys.stream().map(key -> leaf(key, key, "  ")).collect(joining());
      case FLOW -> "de: " + braces(keys, "", null) + "\n";
      case JSON -> "{\"de\": " + braces(keys, "", "\n") + "}\n";
    };
  }

  private static List<String> children(List<String> keys, String prefix) {
    return keys.stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> Keys.split(key.substring(prefix.length())).get(0))
        .distinct()
        .toList();
  }

  private static String block(List<String> keys, String prefix, String indent) {
    return children(keys, prefix).stream()
        .map(
            name ->
                keys.contains(prefix + name)
                    ? leaf(prefix + name, name, indent)
                    : indent + name + ":\n" + block(keys, prefix + name + ".", indent + "  "))
        .collect(joining());
  }

  private static String leaf(String key, String name, String indent) {
    String scalar = SCALARS.get(Math.floorMod(key.hashCode(), SCALARS.size()));
    return indent
        + "# About "
        + key
        + "\n"
        + indent
        + name
        + ": "
        + scalar.replace("@", indent)
        + "\n";
  }

  /** JSON has a line for each member, which starts with the margin. YAML has no margin. */
  private static String braces(List<String> keys, String prefix, @Nullable String margin) {
    String inner = margin == null ? null : margin + "  ";
    Stream<String> members =
        children(keys, prefix).stream()
            .map(
                name ->
                    (margin == null ? name : '"' + name + '"')
                        + ": "
                        + (keys.contains(prefix + name)
                            ? "\"a, }\""
                            : braces(keys, prefix + name + ".", inner)));
    return margin == null
        ? members.collect(joining(", ", "{", "}"))
        : members.collect(joining("," + inner, "{" + inner, margin + "}"));
  }
}
