package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renames a key or a namespace in all locales, with the links, parts and settings that name it. */
public final class KeyRename {
  private static final Pattern PART = Pattern.compile("(\\bmessage\\s*\\(\\s*)([^()\\s]+)");

  private final Analysis before;
  private final String from;
  private final String to;
  private final Set<String> sharedKeys;

  private KeyRename(Analysis before, String from, String to) {
    this.before = before;
    this.from = from;
    this.to = to;
    sharedKeys = SharedKeys.of(before);
  }

  /**
   * The changes to the folders.
   *
   * @param before the keys as they were
   * @param catalogs each one that generates a class, with what it becomes
   */
  public record Result(
      String from,
      String to,
      FolderChange change,
      KeyIndex before,
      Map<Layers, CheckedCatalog> catalogs) {
    /** Returns what any key is called afterwards. */
    public String apply(String key) {
      return renamed(key, from, to);
    }
  }

  /** Works out the changes, and fails if they would lose or alter a text. */
  public static Result of(Catalogs catalogs, String from, String to) throws IOException {
    List<Layers> named = catalogs.reachedBy(List.of());
    Layers owner =
        named.stream()
            .filter(each -> each.library() == null && !within(each.analysis(), from).isEmpty())
            .findFirst()
            .orElseThrow(() -> unknown(from, named.get(0).analysis()));
    List<FileChange> files = catalogs.edit(each -> new KeyRename(each.analysis(), from, to).step());
    Map<Layers, TrialCopy> trials = catalogs.tryOut(files);
    FolderChange change =
        FolderChange.of(
            files,
            trials,
            key -> renamed(key, from, to),
            (each, trial) -> new KeyRename(each.analysis(), from, to).prove(trial));
    Map<Layers, CheckedCatalog> after = new LinkedHashMap<>();
    trials.forEach((each, trial) -> after.put(each, trial.after().catalog()));
    after.keySet().removeIf(each -> each.library() != null);
    return new Result(
        from, to, change, KeyIndex.of(owner.analysis().trees(), owner.analysis().catalog()), after);
  }

  private static List<LeafKey> within(Analysis analysis, String key) {
    return LeafKey.all(analysis.trees()).keySet().stream()
        .filter(leaf -> LeafKey.isWithin(leaf.key(), key))
        .toList();
  }

  private static IOException unknown(String key, Analysis analysis) {
    return FolderChange.refusal(
        "no locale has the key "
            + key
            + ". Write it without its locale."
            + Spelling.suggestion(key, analysis.messages(analysis.defaultLocale()).keySet()));
  }

  private Catalogs.Step step() throws IOException {
    if (before.extension() != null || !within(before, from).isEmpty()) {
      requireRoom(LeafKey.all(before.trees()).keySet());
    }
    return this::edit;
  }

  private FolderChange.Effect prove(TrialCopy trial) throws IOException {
    Map<LeafKey, Value> leaves = LeafKey.all(before.trees());
    List<LeafKey> moved = within(before, from);
    Map<LeafKey, Value> expected = new LinkedHashMap<>();
    leaves.forEach(
        (leaf, value) -> {
          String target = LeafKey.target(value);
          expected.put(
              new LeafKey(leaf.locale(), renamed(leaf.key())),
              target == null ? value : new Value.Plain(":" + renamed(target)));
        });
    List<String> warnings = new ArrayList<>(FolderChange.verify(trial, expected, this::renamed));
    warnings.addAll(signatureChanges(trial.after()));
    warnings.addAll(lostExemptions(trial.after(), moved));
    if (Coverage.isReadByFormats(from + ".")) {
      warnings.add(from + " is among Rails' format keys, which are looked up by their names.");
    }
    enumMismatch().ifPresent(warnings::add);
    return new FolderChange.Effect(moved, warnings);
  }

  private void edit(LocaleFile file, FileEditor editor) throws IOException {
    if (file.isSettings()) {
      editor.changeSetting("ignore", this::renamedPattern);
      editor.changeSetting("formats", this::renamedParts);
    } else {
      editor.move(from, to, sharedKeys.stream().map(this::renamed).collect(toSet()));
      editor.changeLinks(this::renamed);
      editor.changeDeclarations((key, rest) -> renamedParts(rest));
    }
  }

  /** The tool does not see the application's enum, whose constant may be stored or sent. */
  private Optional<String> enumMismatch() {
    Signatures signatures = before.catalog().signatures();
    int id = signatures.idOf(Keys.parent(from));
    if (id < 0
        || !signatures.get(id).cases().contains(Keys.last(from))
        || Select.caseOfConstant(List.of(Keys.last(to)), Keys.last(from)) != null) {
      return Optional.empty();
    }
    return Optional.of(signatures.get(id).parameters().get(0).type())
        .filter(type -> !type.equals(Parameter.SELECTOR))
        .map(
            type ->
                from
                    + " stands for a constant of "
                    + type
                    + ". Rename that to match "
                    + Keys.last(to)
                    + ", or the build reports enum-mismatch.");
  }

  private void requireRoom(Set<LeafKey> leaves) throws IOException {
    boolean intoItself = LeafKey.isWithin(to, from) && !to.equals(from);
    for (LeafKey leaf : leaves) {
      if (LeafKey.isWithin(leaf.key(), to)) {
        throw FolderChange.refusal(
            leaf.locale()
                + "."
                + to
                + " exists. Choose another name, or delete it"
                + fileOf(leaf)
                + " first.");
      }
      if (!intoItself && LeafKey.isWithin(to, leaf.key()) && !sharedKeys.contains(leaf.key())) {
        throw FolderChange.refusal(leaf + " is no namespace, so it cannot hold " + to + ".");
      }
    }
    for (String key : intoItself ? List.of(from) : List.of(from, to)) {
      String owner = before.ownerOf(Keys.parent(key)).orElse(null);
      boolean caseOfSelect =
          owner != null
              && before.signature(owner).shape() == Signature.Shape.SELECT
              && Keys.parent(from).equals(owner)
              && Keys.parent(to).equals(owner);
      boolean beside =
          owner != null
              && sharedKeys.contains(owner)
              && (key.equals(to)
                  || before.messages(before.defaultLocale()).keySet().stream()
                      .anyMatch(each -> LeafKey.isWithin(each, key)));
      if (owner != null && !caseOfSelect && !beside) {
        throw FolderChange.refusal(
            key + " names a form of the message " + owner + ". Rename whole messages.");
      }
    }
  }

  /** Among several folders, the key alone would be hard to find. */
  private String fileOf(LeafKey leaf) {
    Entry entry = before.entry(leaf.locale(), leaf.key());
    return entry == null ? "" : " in " + Source.display(entry.origin().source().path());
  }

  private String renamedParts(String formats) {
    return PART.matcher(formats)
        .replaceAll(part -> Matcher.quoteReplacement(part.group(1) + renamed(part.group(2))));
  }

  private Parameter renamed(Parameter parameter) {
    return parameter.has(ValueFormat.Kind.MESSAGE)
        ? new Parameter(
            parameter.name(),
            parameter.type(),
            ValueFormat.of(renamedParts(String.valueOf(parameter.format()))))
        : parameter;
  }

  private String renamed(String key) {
    return renamed(key, from, to);
  }

  private static String renamed(String key, String from, String to) {
    return LeafKey.isWithin(key, from) ? to + key.substring(from.length()) : key;
  }

  /** A pattern may start with a locale. */
  private String renamedPattern(String pattern) {
    for (Tag locale : before.trees().roots().keySet()) {
      if (!LeafKey.isWithin(pattern, from) && pattern.startsWith(locale + ".")) {
        return locale + "." + renamed(pattern.substring((locale + ".").length()));
      }
    }
    return renamed(pattern);
  }

  private List<String> signatureChanges(Analysis after) {
    List<String> warnings = new ArrayList<>();
    Signatures signatures = after.catalog().signatures();
    for (Signature old : before.catalog().signatures().all()) {
      String key = renamed(old.key());
      int id = signatures.idOf(key);
      if (id < 0) {
        warnings.add(
            key
                + " gets no method any more: it came through a link, or its mapping reads differently.");
      } else if (!signatures
          .get(id)
          .parameters()
          .equals(old.parameters().stream().map(this::renamed).toList())) {
        warnings.add(
            key
                + " takes "
                + parameters(signatures.get(id))
                + " in place of "
                + parameters(old)
                + ", because it inherits other declarations from the namespaces around it.");
      }
      if (Keys.isHtml(key) != old.isHtml()) {
        warnings.add(
            key
                + " is "
                + (old.isHtml() ? "text in place of HTML" : "HTML in place of text")
                + ", because of its name.");
      }
    }
    return warnings;
  }

  private static String parameters(Signature signature) {
    return signature.parameters().stream()
        .map(
            each ->
                each.name()
                    + (each.type().equals(Parameter.OBJECT) ? "" : ": " + each.type())
                    + (each.format() == null ? "" : " as " + each.format()))
        .collect(joining(", ", "(", ")"));
  }

  private Set<String> lostExemptions(Analysis after, List<LeafKey> moved) {
    Policy old = before.findings().policy();
    Policy policy = after.findings().policy();
    Set<String> warnings = new TreeSet<>();
    for (Check check : old.ignored().keySet()) {
      for (LeafKey leaf : moved) {
        if (old.ignores(check, leaf.locale(), leaf.key())
            && !policy.ignores(check, leaf.locale(), renamed(leaf.key()))) {
          warnings.add(
              "A pattern under ignore: %s in locale.yml covers %s, but not %s."
                  .formatted(check.id(), from, to));
        }
      }
    }
    return warnings;
  }
}
