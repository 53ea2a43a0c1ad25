package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which locales a file holds: its root keys, or else its name or its folder. */
final class FileLocales {
  private final LocaleFile file;
  private final Set<Tag> configured;

  /** What the path suggests, best first: the last part of the name, its others, the folders. */
  private final List<Tag> hints = new ArrayList<>();

  private final boolean hintIsName;

  /** Starts on a file. Made-up locales count as hints only if the settings name them. */
  FileLocales(LocaleFile file, Set<Tag> configured) {
    this.file = file;
    this.configured = configured;
    List<String> path = List.of(file.relativeStem().split("/", -1));
    List<String> name = new ArrayList<>(Keys.split(path.get(path.size() - 1)));
    Collections.reverse(name);
    name.stream().filter(this::isKnown).map(Tag::of).forEach(hints::add);
    hintIsName = !hints.isEmpty();
    path.subList(0, path.size() - 1).stream()
        .filter(this::isKnown)
        .map(Tag::of)
        .forEach(hints::add);
  }

  /** The locale that the path suggests. */
  Optional<Tag> hint() {
    return hints.stream().findFirst();
  }

  boolean isKnown(String name) {
    return Tag.isWellFormed(name)
        && (Tag.of(name).isStandard() || configured.contains(Tag.of(name)));
  }

  /** Returns one member for each locale of a document, whose key is the locale's tag. */
  List<Node.Member> roots(Source source, Node.Mapping document, Findings findings)
      throws UnreadableFile {
    List<Node.Member> members =
        document.members().stream()
            .map(FileLocales::undotted)
            .filter(member -> !isOnlyAnAnchor(member))
            .toList();
    boolean named =
        members.stream().anyMatch(member -> isRoot(member) && matchesHint(Tag.of(member.key())));
    if (!hints.isEmpty() && !named && !members.stream().allMatch(this::isRootOfRealLanguage)) {
      return List.of(
          new Node.Member(hints.get(0).toString(), document.start(), document.start(), document));
    }
    for (Node.Member member : members) {
      if (!isRoot(member)) {
        throw new UnreadableFile(
            Check.SYNTAX,
            source,
            member.offset(),
            members.stream().anyMatch(this::isRootOfRealLanguage)
                ? member.key() + " stands outside of any locale. Indent it under one."
                : "The file names no locale. Put its keys under a root such as en:, or name the file or its folder after the locale.");
      }
    }
    if (hintIsName && !named && !members.isEmpty()) {
      Node.Member root = members.get(0);
      findings.general(
          Check.LOCALE_MISMATCH,
          new Place(source, root.offset()),
          file.relativeName()
              + " has the root "
              + root.key()
              + ", so its texts do not count as "
              + hints.get(0)
              + ". Change the root, or rename the file.");
    }
    return members;
  }

  private boolean matchesHint(Tag root) {
    return hints.stream().anyMatch(root::isSameLocale);
  }

  /** Such as {@code defaults: &defaults}, which is there to be merged into the locales. */
  private boolean isOnlyAnAnchor(Node.Member member) {
    return member.value() instanceof Node.Mapping mapping
        && mapping.anchored()
        && !isKnown(member.key())
        && !Tag.of(Keys.last(file.relativeStem().replace('/', '.'))).equals(Tag.of(member.key()));
  }

  private static boolean isRoot(Node.Member member) {
    return Tag.isWellFormed(member.key())
        && (member.value() instanceof Node.Mapping || Composer.isAbsent(member.value()));
  }

  private boolean isRootOfRealLanguage(Node.Member member) {
    // An underscore more often makes a key, such as my_account, than a locale, such as de-formal.
    return isRoot(member) && (isKnown(member.key()) || isKnown(member.key().split("-", 2)[0]));
  }

  /**
   * Reads Ruby's {@code :en} as {@code en}, and {@code en.title} as {@code title} under {@code en}.
   */
  private static Node.Member undotted(Node.Member member) {
    String[] parts = member.key().replaceFirst("^:", "").split("\\.", 2);
    Node value = member.value();
    if (parts.length == 2) {
      Node.Member rest = new Node.Member(parts[1], member.gap(), member.offset(), value);
      value =
          new Node.Mapping(
              List.of(rest), false, value.bulk().nested(), member.offset(), value.end());
    }
    return new Node.Member(
        parts[0], parts.length == 2 ? member.offset() : member.gap(), member.offset(), value);
  }
}
