package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.Tag;

/**
 * The names and the constants of a catalogue's files. {@code docs/reference/catalogue-format.md}
 * describes their layout. Every released version must stay readable.
 */
public final class CatalogFormat {
  /** The first four bytes of each file: {@code PHRB}. */
  public static final int MAGIC = 0x50485242;

  /** The newest version. Each only adds to the one before, so one decoder reads all. */
  public static final int VERSION = 4;

  /** The last version without flags. A file that has none is written so, for older runtimes. */
  public static final int VERSION_WITHOUT_FLAGS = 3;

  /** How the name of each file ends. */
  public static final String EXTENSION = ".phrasebook";

  /** The bytes of the magic number, the version and the fingerprint. */
  static final int HEADER_LENGTH = 13;

  /** Where modules keep their texts for libraries. */
  public static final String EXTENSIONS_FOLDER = "META-INF/phrasebook/";

  /** Marks an untranslated key. */
  public static final int ABSENT = 0;

  /** Marks text that has no placeholders and no escapes. */
  public static final int PLAIN = 1;

  /** Marks any other text. */
  public static final int TEMPLATE = 2;

  /** Marks a plural. */
  public static final int PLURAL = 3;

  /** Marks a select. */
  public static final int SELECT = 4;

  /** Marks a list. */
  public static final int ITEMS = 5;

  /** Stored as the source of a list's item that is empty on purpose. No empty text has another. */
  public static final String MEANT_EMPTY = "!!str";

  /** Marks a link. */
  public static final int LINK = 6;

  /** Marks text in which a placeholder has a declared format. */
  public static final int FORMATTED_TEMPLATE = 7;

  /** Marks a plural that is ordinal, or whose count has a format. */
  public static final int DECLARED_PLURAL = 8;

  /** Marks a select by an enum of the application. */
  public static final int ENUM_SELECT = 9;

  /** The type under which a fixed part is listed among the parameters. */
  public static final String NO_ARGUMENT = "void";

  /** Follows the shape of a signature whose count is ordinal. */
  public static final String ORDINAL = "#";

  /** The type under which an exposure is listed among the parameters. No class has this name. */
  public static final String EXPOSURE = "!";

  private CatalogFormat() {}

  /** The file with the locale settings. */
  public static String settingsFile(String className) {
    return className + EXTENSION;
  }

  /** The file with the keys and their signatures. */
  public static String signaturesFile(String className) {
    return className + "-keys" + EXTENSION;
  }

  /** The resource in which a module extends a library's class, given by its qualified name. */
  public static String extensionFile(String qualifiedName) {
    return EXTENSIONS_FOLDER + qualifiedName + EXTENSION;
  }

  /** A copy of that resource under the name of the annotated element, which survives merging. */
  public static String extensionCopy(String qualifiedName, String annotated) {
    return extensionFile(qualifiedName + "-" + annotated);
  }

  /** The class that such a resource, or its copy, extends. */
  public static String extendedBy(String file) {
    String name = file.substring(EXTENSIONS_FOLDER.length(), file.length() - EXTENSION.length());
    return name.split("-", 2)[0];
  }

  /** The resource that has GraalVM put one annotation's files in a native image. */
  public static String nativeImageFile(String owner) {
    return "META-INF/native-image/dev.phrasebook/" + owner + "/resource-config.json";
  }

  /** The file with one locale's messages. */
  public static String bundleFile(String className, Tag tag) {
    return className + "." + tag.id() + EXTENSION;
  }
}
