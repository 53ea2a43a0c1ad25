package dev.phrasebook.cli;

import dev.phrasebook.internal.rule.Check;

/** What a check finds and what to do about it, apart from any one finding. */
record CheckDescription(String fault, String remedy) {
  /** The switch has no default, so a check without a description does not compile. */
  static CheckDescription of(Check check) {
    return switch (check) {
      case SYNTAX ->
          new CheckDescription(
              "A locale file cannot be parsed, or names no locale.",
              "Mend the YAML or JSON. Text that starts with a placeholder needs quotes.");
      case ENCODING ->
          new CheckDescription(
              "A file has bytes or characters that cannot be read.",
              "Save it as UTF-8, without control characters.");
      case LIMIT ->
          new CheckDescription("A file or a namespace is too large or too deep.", "Split it.");
      case DUPLICATE_KEY -> new CheckDescription("A key stands twice in one file.", "Keep one.");
      case UNKNOWN_PLACEHOLDER ->
          new CheckDescription(
              "A translation has a placeholder that no caller fills.",
              "Spell it as the default locale does, or declare it with @args.");
      case MALFORMED_PLACEHOLDER ->
          new CheckDescription(
              "Text looks like a placeholder and is none.",
              "Write a percent sign, then the name in braces, without spaces.");
      case SHAPE_MISMATCH ->
          new CheckDescription(
              "A key is another kind of message than in the default locale.",
              "Give it the default locale's shape.");
      case INCOMPLETE_PLURAL ->
          new CheckDescription(
              "A plural has no text for some count.", "Add the form that the message names.");
      case BAD_LINK ->
          new CheckDescription(
              "A link has no message that it can stand for.",
              "Point it at a key with the same arguments, or quote it if it is text.");
      case BAD_DIRECTIVE ->
          new CheckDescription(
              "A declaration or a setting cannot be understood.",
              "Mend the @args, the @select or the line of locale.yml.");
      case NAME_COLLISION ->
          new CheckDescription("Two keys or cases get the same name in Java.", "Rename one.");
      case ENUM_MISMATCH ->
          new CheckDescription(
              "The cases of a select are not the constants of its enum.",
              "Add the case that a constant lacks, or mend the case that names none.");
      case UNSAFE_HTML ->
          new CheckDescription(
              "A translation has markup that could harm the page.",
              "Use only the markup of the default locale.");
      case DROPPED_PLACEHOLDER ->
          new CheckDescription(
              "A translation omits a placeholder of the original.",
              "Put it back, or ignore the key in locale.yml.");
      case MISSING_PLURAL_FORM ->
          new CheckDescription(
              "A plural lacks a form that its language uses.",
              "Add the form that the message names.");
      case FORM_WITHOUT_COUNT ->
          new CheckDescription(
              "A plural form serves several counts and does not show which.",
              "Put the count's placeholder in it.");
      case LOCALE_MISMATCH ->
          new CheckDescription(
              "A file's name and its root are different locales, or neither is one.",
              "Make them name the same locale.");
      case OVERRIDDEN_KEY ->
          new CheckDescription("Two files in a folder disagree on the text of a key.", "Keep one.");
      case UNPINNED_ORDER ->
          new CheckDescription(
              "Rewording the text could swap a call's arguments unnoticed.",
              "Fix the order with @args.");
      case SUSPECT_ARGUMENT ->
          new CheckDescription(
              "A call passes a value whose type shows badly.",
              "Give the placeholder a format, or pass a text.");
      case SWAPPED_ARGUMENTS ->
          new CheckDescription(
              "A call seems to pass its arguments in the wrong order.",
              "Reorder them, or fix the order with @args.");
      case FOREIGN_PLACEHOLDER ->
          new CheckDescription(
              "A text has another library's placeholder, which is shown as it stands.",
              "Write a percent sign, then the name in braces, or rewrite the files with convert.");
      case SUSPECT_KEY ->
          new CheckDescription(
              "A string seems to be meant as a key, but the default locale has no such key.",
              "Mend the key, add it to the default locale, or list it under ignore.");
      case UNKNOWN_KEY ->
          new CheckDescription(
              "A template or a string in Java names a key that does not exist.",
              "Mend the key, or add it to the default locale.");
      case WRONG_ARGUMENTS ->
          new CheckDescription(
              "A use of a key gives too few arguments, or names that the message lacks.",
              "Pass one value for each placeholder.");
      case UNESCAPED_TEXT ->
          new CheckDescription(
              "A template shows arguments, or a text that is unsafe there, without escaping.",
              "Mend the text, use th:text, or end the key in _html and pass markup as Html.");
      case MARKUP_MISMATCH ->
          new CheckDescription(
              "A translation loses a link of the original, or leaves open or breaks a tag.",
              "Put the link back, and close each tag as the default locale does.");
      case DAMAGED_TEXT ->
          new CheckDescription(
              "A text has characters that a wrong encoding or another format's escapes left.",
              "Type them again, or ignore the key in locale.yml if they are meant.");
      case MISSING_KEY ->
          new CheckDescription(
              "A locale lacks keys, so its users see another language.", "Translate them.");
      case EXTRA_KEY ->
          new CheckDescription(
              "A locale has keys that the default locale lacks.",
              "Delete them, or add them to the default locale.");
      case OUTDATED_TRANSLATION ->
          new CheckDescription(
              "A source text has changed, and its translation has not.",
              "Translate it again, or run confirm with its key if it still holds.");
      case UNREVIEWED_TRANSLATION ->
          new CheckDescription(
              "A machine made a translation, and nobody has reviewed it.",
              "Edit it, import a reviewed text, or run confirm with its key.");
      case UNUSED_KEY ->
          new CheckDescription(
              "No code uses a key.",
              "Delete it, or ignore it in locale.yml if something else uses it.");
    };
  }
}
