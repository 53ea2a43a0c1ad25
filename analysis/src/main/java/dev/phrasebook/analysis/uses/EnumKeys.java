package dev.phrasebook.analysis.uses;

import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keys that code can build from an enum alone: {@code stoneware}, {@code Glaze.MATTE} or {@code
 * com.acme.Glaze.matte}, in any letter case and with any separators.
 */
public final class EnumKeys {
  private static final Pattern DECLARATION =
      Pattern.compile("\\benum\\s++(?:class\\s++)?(\\p{javaJavaIdentifierPart}++)[^{;]{0,999}+\\{");
  private static final Pattern TOKEN = Pattern.compile("@?\\p{javaJavaIdentifierPart}++|[(){};]");
  private static final Pattern TYPE = Pattern.compile("\\b\\p{Lu}\\p{javaJavaIdentifierPart}*+");
  private static final Pattern CONSTANT = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_]*+");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]++");

  private final Set<String> constants = new HashSet<>();
  private final Set<String> qualified = new HashSet<>();
  private final Set<String> types = new HashSet<>();

  EnumKeys() {}

  /** Records a constant of an enum. */
  public void declared(String type, String constant) {
    constants.add(fold(constant));
    qualified.add(fold(type + constant));
    types.add(type);
  }

  /** Records a name that may be that of an enum whose constants are not known. */
  public void named(String type) {
    types.add(type);
  }

  /** Reads code that no compiler has read, such as Kotlin. */
  void read(String code) {
    TYPE.matcher(code).results().forEach(type -> types.add(type.group()));
    Matcher declaration = DECLARATION.matcher(code);
    Matcher token = TOKEN.matcher(code);
    while (declaration.find()) {
      token.region(declaration.end(), code.length());
      for (int depth = 0; depth >= 0 && token.find(); ) {
        switch (token.group()) {
          case "(", "{" -> depth++;
          case ")", "}" -> depth--;
          case ";" -> depth = depth == 0 ? -1 : depth;
          default -> {
            if (depth == 0 && !token.group().startsWith("@")) {
              declared(declaration.group(1), token.group());
            }
          }
        }
      }
    }
  }

  boolean couldBuild(String key) {
    if (constants.contains(fold(key)) || qualified.contains(fold(key))) {
      return true;
    }
    for (Matcher separator = SEPARATORS.matcher(key); separator.find(); ) {
      if (qualified.contains(fold(key.substring(separator.end())))) {
        return true;
      }
    }
    // The constants of a library's enum, such as DayOfWeek, appear in no source file.
    return types.contains(Keys.last(Keys.parent(key)))
        && CONSTANT.matcher(Keys.last(key)).matches();
  }

  private static String fold(String name) {
    return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
