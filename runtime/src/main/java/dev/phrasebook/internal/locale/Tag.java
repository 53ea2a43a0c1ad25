package dev.phrasebook.internal.locale;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A locale's name, compared in any letter case and with {@code -} or {@code _}.
 *
 * <p>{@link Locale} cannot do this job: it reads {@code zh-YUE} as {@code yue} and drops subtags
 * that it finds ill-formed, and real catalogues use such names.
 */
public final class Tag {
  private static final int MAX_LENGTH = 64;

  /** A class of its own, so that a first message compiles no pattern. */
  private static final class Syntax {
    static final String CHARSET =
        "\\.(?i:utf|iso|cp|windows|koi|euc|gb|big5|tis|s(?:hift.)?jis)[\\w-]*(?<=\\d|(?i:8-?[rut]|jp|kr|tw|gbk|jis|scs))";
    static final Pattern NAME =
        Pattern.compile("[A-Za-z]{2,}([-_][A-Za-z0-9]+)*(" + CHARSET + ")?(@[A-Za-z0-9]{2,})?");
    static final Pattern EXTENSION = Pattern.compile("-.(-|$)");
  }

  private final String name;
  private final String id;
  private final String language;
  private final String script;
  private final String region;
  private final List<String> variants;

  /** The private subtags with their {@code -x-}, or empty. */
  private final String privateUse;

  private Tag(String name) {
    this.name = name;
    this.id = name.toLowerCase(Locale.ROOT);
    String[] parts = id.split("-", -1);
    int next = 0;
    language = parts[next++];
    script = next < parts.length && isScript(parts[next]) ? parts[next++] : "";
    region = next < parts.length && isRegion(parts[next]) ? parts[next++] : "";
    int end = next;
    while (end < parts.length && parts[end].length() > 1) { // One letter starts an extension.
      end++;
    }
    variants = List.of(Arrays.copyOfRange(parts, next, end));
    int x = id.indexOf("-x-");
    privateUse = x < 0 ? "" : id.substring(x);
  }

  /**
   * Reads any text as a tag, POSIX's {@code sr_RS.UTF-8@latin} included. Nonsense gives a tag that
   * matches no locale.
   */
  public static Tag of(String text) {
    String name = text.strip().replace('_', '-');
    if (name.length() > MAX_LENGTH) {
      return new Tag(name.substring(0, MAX_LENGTH));
    }
    boolean posix = name.indexOf('.') > 0 || name.indexOf('@') > 0;
    return new Tag(posix && isWellFormed(name) ? fromPosix(name) : name);
  }

  /** A charset or a currency says nothing of the texts. A script goes after the language. */
  private static String fromPosix(String name) {
    return name.replaceFirst("(?i)(\\.[^@]*)?(@euro)?(?=@|$)", "")
        .replaceFirst("(?i)^(\\w+)(.*@.*)lat(in|n)$", "$1-Latn$2")
        .replaceFirst("(?i)^(\\w+)(.*)@cyr(illic|l)$", "$1-Cyrl$2")
        .replaceFirst("(?i)^(\\w+)(.*)@devanagari$", "$1-Deva$2")
        .replaceFirst("@$", "")
        .replace('@', '-');
  }

  /** Returns the tag of a locale, with every part that the locale was made from. */
  public static Tag of(Locale locale) {
    return of(locale, "");
  }

  private static Tag of(Locale locale, String keywords) {
    StringBuilder name = new StringBuilder(locale.getLanguage());
    for (String part : List.of(locale.getScript(), locale.getCountry(), locale.getVariant())) {
      if (!part.isEmpty()) {
        name.append('-').append(part);
      }
    }
    String own = locale.getExtension(Locale.PRIVATE_USE_EXTENSION);
    return of(name + keywords + (own == null ? "" : "-x-" + own));
  }

  /**
   * Returns the tag of a locale with the keywords that formats follow, as in {@code ar-u-nu-latn}.
   */
  public static Tag withKeywords(Locale locale) {
    String keywords = "";
    for (String key : List.of("nu", "rg")) {
      String value = locale.getUnicodeLocaleType(key);
      // The variant of th_TH_TH stands for its digits already.
      if (value != null && !locale.getVariant().equals("TH")) {
        keywords += "-" + key + "-" + value;
      }
    }
    return of(locale, keywords.isEmpty() ? "" : "-u" + keywords);
  }

  /** Whether text can name a locale of a catalogue, be it a real one or a made-up one. */
  public static boolean isWellFormed(String text) {
    return text.length() <= MAX_LENGTH && Syntax.NAME.matcher(text).matches();
  }

  private static boolean isScript(String part) {
    return part.length() == 4 && Cldr.isScript(part);
  }

  private static boolean isRegion(String part) {
    return part.length() == 2 || (part.length() == 3 && Character.isDigit(part.charAt(0)));
  }

  /** Returns this tag in the letter case of BCP 47, as in {@code zh-Hant-TW}. */
  public Tag inUsualCase() {
    String[] parts = id.split("-", -1);
    for (int i = 1; i < parts.length; i++) {
      int raised = parts[i].length() == 2 ? 2 : isScript(parts[i]) ? 1 : 0;
      parts[i] =
          parts[i].substring(0, raised).toUpperCase(Locale.ROOT) + parts[i].substring(raised);
    }
    String usual = String.join("-", parts);
    return usual.equals(name) ? this : new Tag(usual);
  }

  /** The name in lower case, by which tags are compared. */
  public String id() {
    return id;
  }

  /** The language, with old and twin codes folded into one: {@code iw} gives {@code he}. */
  public String language() {
    return switch (language) {
      case "iw" -> "he";
      case "in" -> "id";
      case "ji" -> "yi";
      case "nb" -> "no";
      case "tl" -> "fil";
      default -> language;
    };
  }

  String writtenLanguage() {
    return language;
  }

  /** The script in lower case: the written one, or else the one that CLDR finds most likely. */
  String script() {
    if (!script.isEmpty()) {
      return script;
    }
    return Cldr.likelyScript(
        language(), variants.isEmpty() || !region.isEmpty() ? region : variants.get(0));
  }

  String region() {
    return region;
  }

  /** The region in lower case: the written one, else the main one of several, else empty. */
  public String likelyRegion() {
    return region.isEmpty()
        ? requireNonNullElse(Cldr.likelyRegion(language(), script()), "")
        : region;
  }

  List<String> variants() {
    return variants;
  }

  /** Whether it has private subtags, as {@code en-x-pseudo} has. */
  boolean isPrivate() {
    return !privateUse.isEmpty();
  }

  /** Returns this tag without private subtags. */
  public Tag inPublic() {
    return isPrivate() ? new Tag(name.substring(0, name.length() - privateUse.length())) : this;
  }

  /** Returns a public tag with the private subtags of this one. */
  Tag inPrivate(Tag other) {
    return new Tag(other.name + privateUse);
  }

  /** Whether both name one locale, as {@code zh-TW} and {@code zh-Hant-TW} do. */
  public boolean isSameLocale(Tag other) {
    return isSameLanguage(other)
        && region.equals(other.region)
        && variants.equals(other.variants)
        && privateUse.equals(other.privateUse);
  }

  /** Whether both have one language and one script. */
  public boolean isSameLanguage(Tag other) {
    return language().equals(other.language()) && script().equals(other.script());
  }

  /** Whether this is a real language with at most a script and a region. */
  public boolean isStandard() {
    return variants.isEmpty()
        && isWellFormed(name)
        && Cldr.isLanguage(language)
        && !Syntax.EXTENSION.matcher(id).find();
  }

  /** Whether the script runs from right to left. */
  public boolean isRightToLeft() {
    return Cldr.isRightToLeft(script());
  }

  /** The next more general locale in the same script, or null for a bare language. */
  @Nullable Tag parent() {
    if (!variants.isEmpty()) {
      return of(String.join("-", subtags(region, variants.subList(0, variants.size() - 1))));
    }
    String listed = Cldr.parent(String.join("-", subtags(region, List.of())));
    if (listed != null) {
      return of(listed);
    }
    return region.isEmpty() ? null : of(String.join("-", subtags("", List.of())));
  }

  private List<String> subtags(String keptRegion, List<String> keptVariants) {
    List<String> subtags = new ArrayList<>(List.of(language, script()));
    if (!keptRegion.isEmpty()) {
      subtags.add(keptRegion);
    }
    subtags.addAll(keptVariants);
    return subtags;
  }

  /** Returns a locale that {@link #of(Locale)} turns back into this tag. */
  public Locale toLocale() {
    Locale standard = Locale.forLanguageTag(name);
    Tag readBack = of(standard);
    if (readBack.id.equals(id) || readBack.isSameLocale(this)) {
      return standard;
    }
    String[] parts = Arrays.copyOf(name.split("-", 3), 3);
    return new Locale(parts[0], requireNonNullElse(parts[1], ""), requireNonNullElse(parts[2], ""));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tag tag && id.equals(tag.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  /** The name as it was written, with hyphens. */
  @Override
  public String toString() {
    return name;
  }
}
