package dev.phrasebook.cli.sources;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.SourceMentions;
import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.cli.edit.LeafKey;
import dev.phrasebook.internal.message.Keys;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the edits that a renamed key needs in an application's files. */
public final class SourceRename {
  static final String KEY = "[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]*+";
  private static final Pattern WORD = Pattern.compile(KEY);

  /** Code in these cannot call Java. */
  private static final Pattern OF_THE_BROWSER =
      Pattern.compile(".*\\.(?:[cm]?[jt]sx?|s?css|map|json|md)");

  /** The message tags of JSP and the macros of FreeMarker. */
  private static final Pattern IN_TAG =
      Pattern.compile(
          "(?:<(?:spring|s|fmt):message\\s(?:[^<>]{0,200}?\\s)?(?:code|key)\\s*=\\s*|[<\\[]@\\w+\\.message(?:Text|Args|ArgsText)?\\s+(?:code\\s*=\\s*)?)([\"'])(?<key>"
              + KEY
              + ")\\1");

  private static final Pattern IN_FXML = Pattern.compile("=\\s*([\"'])%(?<key>" + KEY + ")\\1");

  private final ProjectSources sources;
  private final MovedKeys moved;

  private SourceRename(ProjectSources sources, MovedKeys moved) {
    this.sources = sources;
    this.moved = moved;
  }

  /** Edits the sources in memory, and notes in them what is left to the user. */
  public static void apply(KeyRename.Result rename, ProjectSources sources, List<Path> folders) {
    Set<String> classNames = new HashSet<>();
    Set<String> pivots = new HashSet<>();
    rename
        .catalogs()
        .forEach(
            (catalog, after) -> {
              MovedMethods methods =
                  new MovedMethods(rename, catalog.analysis().catalog().root(), after.root());
              pivots.addAll(methods.pivots());
              classNames.addAll(sources.classesOf(catalog));
              new TypedCallRename(sources, sources.classesOf(catalog), methods).change();
            });
    MovedKeys moved = new MovedKeys(rename);
    new StringRename(sources, moved, classNames).change();
    SourceRename others = new SourceRename(sources, moved);
    StringKeys.inTemplates(folders).forEach(others::changeInTemplate);
    for (SourceFile file : sources.files()) {
      if (!sources.java().has(file) && file.text().indexOf('\0') < 0) {
        others.changeInTags(file);
        others.listKeys(file);
        pivots.forEach(chain -> listCalls(file, chain));
      }
    }
  }

  /** A string that only equals the key is left to {@link #listKeys}. */
  private void changeInTemplate(KeyUse use) {
    Place place = requireNonNull(use.place());
    SourceFile file = sources.file(place.source().path());
    if (file == null) {
      return;
    }
    if (use.kind() == KeyUse.Kind.PREFIX && moved.from().startsWith(use.key())) {
      file.doubt(place.offset(), MovedKeys.COMPUTED);
    } else if (use.isLookup() && LeafKey.isWithin(use.key(), moved.from())) {
      change(file, place.offset(), use.key());
    }
  }

  private void changeInTags(SourceFile file) {
    Matcher tag =
        (file.path().toString().endsWith(".fxml") ? IN_FXML : IN_TAG).matcher(file.text());
    while (tag.find()) {
      if (moved.isKnown(tag.group("key"))) {
        change(file, tag.start("key"), tag.group("key"));
      }
    }
  }

  private void change(SourceFile file, int start, String old) {
    String now = moved.rename().apply(old);
    if (sources.isInOtherModule(file)) {
      file.doubt(start, MovedKeys.OTHER_MODULE);
    } else if (!file.text().startsWith(old, start) || !WORD.matcher(now).matches()) {
      file.doubt(start, "the key needs escapes here");
    } else {
      file.replace(start, start + old.length(), now);
    }
  }

  /** A plain word counts only where it stands as a value, or it would be found in any prose. */
  private void listKeys(SourceFile file) {
    String text = file.text();
    String from = moved.from();
    if (!WORD.matcher(from).matches()) {
      for (int at = text.indexOf(from); at >= 0; at = text.indexOf(from, at + 1)) {
        file.doubt(at, MovedKeys.UNDECIDED);
      }
    }
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String key = word.group();
      char before = word.start() == 0 ? ' ' : text.charAt(word.start() - 1);
      boolean isValue =
          "\"'{=".indexOf(before) >= 0
              && (word.end() == text.length()
                  || "\"'}($%\r\n".indexOf(text.charAt(word.end())) >= 0);
      // In an expression, the key may be a property of the variable that holds the texts.
      String property = key.substring(key.indexOf('.') + 1);
      if ((isValue || (key.contains(".") && !key.endsWith("."))) && moved.isKnown(key)) {
        file.doubt(word.start(), MovedKeys.UNDECIDED);
      } else if (before == '{' && key.contains(".") && moved.isKnown(property)) {
        file.doubt(word.start(), MovedKeys.UNDECIDED);
      } else if (isValue && moved.couldStartKey(key)) {
        file.doubt(word.start(), MovedKeys.COMPUTED);
      }
    }
    Matcher escape = SourceMentions.ESCAPE.matcher(text);
    if (escape.find() && !text.contains(from) && SourceMentions.unescaped(text).contains(from)) {
      file.doubt(escape.start(), "this file may have the key, with escapes");
    }
  }

  /** A template may have the generated class in a variable of any name. */
  private static void listCalls(SourceFile file, String chain) {
    String name = Keys.last(chain);
    String owner = Keys.last(Keys.parent(chain));
    if (file.text().contains(name)
        && file.text().contains(owner)
        && !OF_THE_BROWSER.matcher(file.path().toString()).matches()) {
      Pattern.compile("::" + Pattern.quote(name) + "\\b|\\b" + Pattern.quote(name) + "\\s*\\(")
          .matcher(file.text())
          .results()
          .forEach(call -> file.doubt(call.start(), "this may call the old method"));
    }
  }
}
