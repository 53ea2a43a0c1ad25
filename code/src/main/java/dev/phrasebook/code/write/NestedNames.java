package dev.phrasebook.code.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.analysis.model.JavaNames;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Names the classes inside the generated one. A name is ASCII and short, and differs from its
 * siblings in more than letter case, since it becomes part of a file's name.
 */
final class NestedNames {
  /** File systems allow 255 bytes, and ".class" needs six. */
  private static final int MAX_BINARY_NAME = 200;

  private final ClassName root;
  private final Set<String> taken = new HashSet<>();

  NestedNames(ClassName root) {
    this.root = root;
  }

  /**
   * Returns an unused name inside the parent; or, where that would be too long, inside the root.
   */
  ClassName claim(ClassName parent, String wanted, String key) {
    String ascii = ascii(JavaNames.capitalize(wanted));
    ClassName name = unused(parent, ascii);
    if (String.join("$", name.simpleNames()).length() > MAX_BINARY_NAME) {
      name =
          unused(
              root,
              ascii.substring(0, Math.min(ascii.length(), 40))
                  + "_"
                  + Integer.toHexString(key.hashCode()));
    }
    taken.add(folded(name));
    return name;
  }

  /** Drops accents, and spells what else lies beyond ASCII by its number. */
  private static String ascii(String name) {
    if (US_ASCII.newEncoder().canEncode(name)) {
      return name;
    }
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(
            point ->
                point < 128
                    ? Character.toString(point)
                    : String.format(Locale.ROOT, "U%04X", point))
        .collect(joining());
  }

  private ClassName unused(ClassName parent, String wanted) {
    String simpleName = wanted;
    while (parent.simpleNames().contains(simpleName)
        || taken.contains(folded(parent.nestedClass(simpleName)))) {
      simpleName += "_";
    }
    return parent.nestedClass(simpleName);
  }

  private static String folded(ClassName name) {
    return name.canonicalName().toLowerCase(Locale.ROOT);
  }
}
