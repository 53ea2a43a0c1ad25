package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.gettext.PoEntry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the texts of a PO entry in the syntax that its flags name. */
final class FormatFlags {
  private static final Set<String> PRINTF =
      Set.of(
          "c objc python ruby php perl javascript java-printf awk lua tcl go sh-printf"
              .split(" ", -1));
  private static final Map<String, PlaceholderSyntax> FIELDS =
      Map.of(
          "python-brace", PlaceholderSyntax.BRACES,
          "csharp", PlaceholderSyntax.BRACES,
          "c++", PlaceholderSyntax.BRACES,
          "rust", PlaceholderSyntax.BRACES,
          "perl-brace", PlaceholderSyntax.PERL,
          "qt", PlaceholderSyntax.QT,
          "qt-plural", PlaceholderSyntax.QT,
          "kde", PlaceholderSyntax.QT,
          "sh", PlaceholderSyntax.SHELL);

  private final PoEntry entry;
  private final Set<String> flags;
  private final Consumer<String> note;
  private final List<String> formats;
  private final List<String> denied;

  FormatFlags(PoEntry entry, Set<String> flags, Consumer<String> note) {
    this.entry = entry;
    this.flags = flags;
    this.note = note;
    formats = named("(?!no-|impossible-)(?:possible-)?(.+)-format");
    denied = named("(?:no|impossible)-(.+)-format");
  }

  private List<String> named(String pattern) {
    return flags.stream()
        .filter(flag -> flag.matches(pattern))
        .map(flag -> flag.replaceFirst(pattern, "$1"))
        .sorted()
        .toList();
  }

  List<Piece> read(String text, Function<String, List<Piece>> java) {
    if (formats.isEmpty()) {
      return unflagged(text);
    }
    boolean directives = !Printf.withoutPlaceholders(entry.id()).equals(entry.id());
    String format =
        formats.stream()
            .filter(name -> PRINTF.contains(name) == directives)
            .findFirst()
            .orElse(formats.get(0));
    if (PRINTF.contains(format)) {
      formats.stream().filter(other -> !PRINTF.contains(other)).forEach(this::noteUnconverted);
      return new Printf(entry, flags, Printf.Reading.FORMAT, note).read(text);
    }
    if (format.equals("java")) {
      return java.apply(text);
    }
    PlaceholderSyntax fields = FIELDS.get(format);
    if (fields == null) {
      noteUnconverted(format);
      return List.of(new Piece.Literal(text));
    }
    return fields.read(text, entry, flags, note);
  }

  private List<Piece> unflagged(String text) {
    if (denied.stream().noneMatch(PRINTF::contains)) {
      return new Printf(entry, flags, Printf.Reading.GUESS, note).read(text);
    }
    // Ruby's %{name} is no directive of C, so no-c-format says nothing about it.
    return entry.id().contains("%{") && !denied.contains("ruby")
        ? new Printf(entry, flags, Printf.Reading.NAMES, note).read(text)
        : List.of(new Piece.Literal(text));
  }

  private void noteUnconverted(String format) {
    note.accept(
        "\"" + entry.id() + "\" is " + format + "-format, whose placeholders are now plain text.");
  }
}
