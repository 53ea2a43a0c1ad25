package dev.phrasebook.cli.sources;

import static dev.phrasebook.cli.edit.LeafKey.isWithin;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.SourceUsage;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out the edits that a renamed key needs in an application's files. */
public final class SourceRename {
  private static final String KEY = "[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]*+";
  private static final Pattern WORD = Pattern.compile(KEY);
  private static final Pattern IN_BRACES = Pattern.compile("(?<![$\\\\])\\{(" + KEY + ")}");

  /** The message tags of JSP and the macros of FreeMarker. */
  private static final Pattern IN_TAG =
      Pattern.compile(
          "(?:<(?:spring|s|fmt):message\\s(?:[^<>]{0,200}?\\s)?(?:code|key)\\s*=\\s*|[<\\[]@\\w+\\.message(?:Text|Args|ArgsText)?\\s+(?:code\\s*=\\s*)?)([\"'])(?<key>"
              + KEY
              + ")\\1");

  private static final Pattern IN_FXML = Pattern.compile("=\\s*([\"'])%(?<key>" + KEY + ")\\1");
  private static final String UNDECIDED = "this may be the key";
  private static final String COMPUTED = "a key that is made from this may be the old one";

  private final KeyRename.Result rename;
  private final String from;
  private final Map<Path, SourceFile> files = new TreeMap<>();
  private final JavaSources java;
  private final MessagesClass generated;

  /** Reads every text file below some folders, but for the catalogue's own. */
  public SourceRename(KeyRename.Result rename, Path localeFolder, List<Path> folders)
      throws IOException {
    this.rename = rename;
    from = rename.from();
    for (Path path : SourceUsage.files(localeFolder, folders)) {
      if (!isOutput(path, folders)) {
        SourceFile file = new SourceFile(path);
        if (file.text().indexOf('\0') < 0 && !SourceUsage.isGenerated(file.text())) {
          files.put(path, file);
        }
      }
    }
    java =
        new JavaSources(
            files.values().stream()
                .filter(file -> file.path().toString().endsWith(".java"))
                .toList());
    generated = new MessagesClass(java, localeFolder);
    TypedCallRename calls = new TypedCallRename(java, generated, rename);
    calls.change();
    calls.changeCase();
    java.strings().forEach(this::changeLiteral);
    StringKeys.inTemplates(folders).forEach(this::changeInTemplate);
    for (SourceFile file : files.values()) {
      if (!java.has(file)) {
        changeInTags(file);
        listKeys(file);
        calls.pivots().forEach(chain -> listCalls(file, chain));
      }
    }
  }

  /** Whether a file is in a hidden folder, or in one that a build writes. */
  private static boolean isOutput(Path file, List<Path> folders) {
    for (Path at = file.getParent(); at != null && !folders.contains(at); at = at.getParent()) {
      Path folder = at;
      if (String.valueOf(at.getFileName()).startsWith(".")
          || ((at.endsWith("target") || at.endsWith("build"))
              && Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                  .anyMatch(script -> Files.exists(folder.resolveSibling(script))))) {
        return true;
      }
    }
    return false;
  }

  /** The files that change. */
  public List<FileChange> edited() {
    return files.values().stream().filter(SourceFile::isEdited).map(SourceFile::change).toList();
  }

  /** The places that are left to the user, each with its file, line and reason. */
  public List<String> doubts() {
    return files.values().stream().flatMap(SourceFile::doubts).toList();
  }

  private void changeLiteral(TreePath literal) {
    String text = String.valueOf(((LiteralTree) literal.getLeaf()).getValue());
    SourceFile file = java.file(literal);
    int start = java.start(literal);
    if (text.contains("{" + from)) {
      boolean isMessage = new StringUses(java, generated, literal).isConstraintMessage;
      for (Matcher key = IN_BRACES.matcher(file.text()).region(start, java.end(literal));
          key.find(); ) {
        // Without a dot it may as well be an attribute of the constraint, such as {min}.
        if (isMessage
            && isKnown(key.group(1))
            && !key.group(1).matches("min|max|value|regexp|integer|fraction|inclusive")) {
          change(file, key.start(1), key.group(1), rename.apply(key.group(1)));
        } else if (isKnown(key.group(1)) && (isMessage || from.contains("."))) {
          file.doubt(key.start(), UNDECIDED);
        }
      }
    }
    if (text.startsWith(".") && from.endsWith(text)) {
      file.doubt(start, COMPUTED);
    } else if (!text.isEmpty()
        && (from.startsWith(text) || Keys.split(from).contains(text.split("\\.", 2)[0]))) {
      changeKey(literal, text, new StringUses(java, generated, literal));
    }
  }

  private void changeKey(TreePath literal, String text, StringUses flow) {
    SourceFile file = java.file(literal);
    int start = java.start(literal);
    if (flow.scopes.size() != 1) {
      if (isKnown(text)
          || flow.scopes.stream().anyMatch(scope -> isKnown(Keys.join(scope, text)))) {
        file.doubt(start, UNDECIDED);
      } else if (couldStartKey(text)) {
        file.doubt(start, COMPUTED);
      }
      return;
    }
    String scope = flow.scopes.iterator().next();
    String key = Keys.join(scope, text);
    String newScope = scope.isEmpty() ? "" : rename.apply(scope) + ".";
    if (!isWithin(key, from)) {
      // For a scope with a chained lookup, the key of that lookup decides.
      TreePath call = literal.getParentPath();
      boolean isAsked =
          JavaSources.name(call.getLeaf()).equals("scope")
              && call.getParentPath().getLeaf() instanceof MemberSelectTree;
      if (flow.isStart ? from.startsWith(key) : isWithin(from, key) && !isAsked) {
        file.doubt(start, COMPUTED);
      }
    } else if (flow.isAmbiguous
        || (flow.escapes && !(text.contains(".") && (flow.isStart || isKnown(key))))
        || (flow.isStart && key.equals(from))) {
      file.doubt(start, UNDECIDED);
    } else if (!rename.apply(key).startsWith(newScope)) {
      file.doubt(start, "the message is no longer in this scope");
    } else {
      change(file, start + 1, text, rename.apply(key).substring(newScope.length()));
    }
  }

  private void changeInTemplate(KeyUse use) {
    Place place = Objects.requireNonNull(use.place());
    SourceFile file = files.get(place.source().path());
    boolean isStart = use.kind() == KeyUse.Kind.PREFIX;
    if (file != null && isStart && from.startsWith(use.key())) {
      file.doubt(place.offset(), COMPUTED);
    } else if (file != null && isWithin(use.key(), from)) {
      change(file, place.offset(), use.key(), rename.apply(use.key()));
    }
  }

  private void changeInTags(SourceFile file) {
    Matcher tag =
        (file.path().toString().endsWith(".fxml") ? IN_FXML : IN_TAG).matcher(file.text());
    while (tag.find()) {
      if (isKnown(tag.group("key"))) {
        change(file, tag.start("key"), tag.group("key"), rename.apply(tag.group("key")));
      }
    }
  }

  private void change(SourceFile file, int start, String old, String now) {
    if (generated.isInOtherModule(file)) {
      file.doubt(start, "this may be a key of this module's own catalogue");
    } else if (!file.text().startsWith(old, start) || !WORD.matcher(now).matches()) {
      file.doubt(start, "the key needs escapes here");
    } else {
      file.replace(start, start + old.length(), now);
    }
  }

  /** A plain word counts only where it stands as a value, or it would be found in any prose. */
  private void listKeys(SourceFile file) {
    String text = file.text();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String key = word.group();
      boolean isValue =
          word.start() > 0
              && "\"'{=".indexOf(text.charAt(word.start() - 1)) >= 0
              && (word.end() == text.length()
                  || "\"'}($%\r\n".indexOf(text.charAt(word.end())) >= 0);
      if (!file.isEditedAt(word.start())
          && (isValue || (key.contains(".") && !key.endsWith(".")))
          && (isKnown(key) || couldStartKey(key))) {
        file.doubt(word.start(), isKnown(key) ? UNDECIDED : COMPUTED);
      }
    }
  }

  private void listCalls(SourceFile file, String chain) {
    String name = Keys.last(chain);
    String owner = Keys.last(Keys.parent(chain));
    if (file.text().contains(name)
        && (generated.simpleNames().stream().anyMatch(file.text()::contains)
            || (!owner.isEmpty() && file.text().contains(owner + "()")))) {
      Pattern.compile("::" + Pattern.quote(name) + "\\b|\\b" + Pattern.quote(name) + "\\s*\\(")
          .matcher(file.text())
          .results()
          .filter(call -> !file.isEditedAt(call.start()))
          .forEach(call -> file.doubt(call.start(), "this may call the old method"));
    }
  }

  /** Whether a text is a key or a namespace that moves, unlike a file named {@code cart.html}. */
  private boolean isKnown(String text) {
    return isWithin(text, from)
        && (rename.before().defines(text)
            || rename.before().paths().stream().anyMatch(path -> isWithin(path, text)));
  }

  private boolean couldStartKey(String text) {
    String start = text.split("[%{$]|__", 2)[0];
    return start.contains(".")
        && (start.endsWith(".") || start.endsWith("_"))
        && (from.startsWith(start) || isWithin(start, from));
  }
}
