package dev.phrasebook.analysis.read;

import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.analysis.model.BundleNames;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which locales a file holds: its root keys, or else its name or its folder. */
final class FileLocales {
  private static final String NO_LOCALE =
      "The file names no locale. Put its keys under a root such as en:, or name the file or its folder after the locale.";

  private final LocaleFile file;
  private final Set<Tag> configured;
  private final @Nullable Tag bundleLocale;

  /**
   * The locales in the path, best first: the last part of the name, its other parts, the folders.
   */
  private final List<Tag> hints = new ArrayList<>();

  private final boolean hintIsName;

  /**
   * Reads the hints in a file's path. A made-up locale counts if the settings name it, and as the
   * last resort if it has a country.
   *
   * @param bundleLocale what {@link BundleNames} makes of its name, which counts last
   */
  FileLocales(LocaleFile file, Set<Tag> configured, @Nullable Tag bundleLocale) {
    this.file = file;
    this.configured = configured;
    List<String> path = List.of(file.relativeStem().split("/", -1));
    this.bundleLocale =
        bundleLocale != null
            ? bundleLocale
            : path.stream().filter(LocaleNames::isMadeUp).map(Tag::of).findFirst().orElse(null);
    nameParts(path.get(path.size() - 1)).stream()
        .filter(this::isKnown)
        .map(Tag::of)
        .forEach(hints::add);
    hintIsName = !hints.isEmpty();
    path.subList(0, path.size() - 1).stream()
        .filter(this::isKnown)
        .map(Tag::of)
        .forEach(hints::add);
  }

  /** Returns the locales of the files that are named like those of a bundle. */
  static Map<LocaleFile, Tag> inBundles(
      List<LocaleFile> folder, Tag defaultLocale, Set<Tag> configured) {
    Map<String, List<LocaleFile>> files =
        folder.stream()
            .filter(
                file -> !file.isSettings() && !new FileLocales(file, configured, null).hintIsName)
            .collect(groupingBy(LocaleFile::relativeStem));
    Map<String, Set<String>> keys = new HashMap<>();
    BundleNames names =
        new BundleNames(
            files.keySet(),
            name ->
                keys.computeIfAbsent(
                    name, unused -> ParsedFile.keysOf(files.getOrDefault(name, List.of()))),
            defaultLocale,
            configured);
    Map<LocaleFile, Tag> locales = new HashMap<>();
    files.forEach(
        (name, named) ->
            names
                .split(name)
                .map(LocaleNames.Split::locale)
                .or(() -> Optional.of(defaultLocale).filter(unused -> names.isBase(name)))
                .ifPresent(locale -> named.forEach(file -> locales.put(file, locale))));
    return locales;
  }

  /** The parts between dots, last first. A charset stays with its locale. */
  private static List<String> nameParts(String name) {
    List<String> parts = new ArrayList<>();
    for (String part : Keys.split(name)) {
      boolean charset = !parts.isEmpty() && Tag.isWellFormed(parts.get(0) + "." + part);
      parts.add(0, charset ? parts.remove(0) + "." + part : part);
    }
    return parts;
  }

  /** The locale that the path suggests. */
  Optional<Tag> hint() {
    return hints.stream().findFirst().or(() -> Optional.ofNullable(bundleLocale));
  }

  boolean isKnown(String name) {
    return LocaleNames.isKnown(name, configured);
  }

  /** Whether only the default locale's keys can tell if the top keys are locales or namespaces. */
  boolean isInDoubt(Node.Mapping document) {
    List<Node.Member> members = topKeys(document);
    return !members.isEmpty()
        && !isPlainlyRootless(members)
        && members.stream().allMatch(FileLocales::isRoot)
        && members.stream()
            .map(member -> Tag.of(member.key()))
            .noneMatch(root -> matchesHint(root) || configured.contains(root));
  }

  private List<Node.Member> topKeys(Node.Mapping document) {
    return document.members().stream()
        .map(FileLocales::undotted)
        .filter(member -> !isOnlyAnAnchor(member))
        .toList();
  }

  private boolean isNamed(List<Node.Member> members) {
    return members.stream().anyMatch(member -> isRoot(member) && matchesHint(Tag.of(member.key())));
  }

  private boolean isPlainlyRootless(List<Node.Member> members) {
    if (hint().isEmpty() || isNamed(members)) {
      return false;
    }
    if (!hints.isEmpty()) {
      return !members.stream().allMatch(this::isRootOfRealLanguage);
    }
    return !members.stream().allMatch(FileLocales::isRoot)
        || members.stream().noneMatch(this::isRootOfRealLanguage);
  }

  private boolean areNamespaces(List<Node.Member> members, OriginalKeys original) {
    return members.stream().anyMatch(original::hasNamespaceLike)
        || members.stream()
            .noneMatch(member -> original.isTranslatedBy(member) || isLikelyLocale(member));
  }

  boolean holdsOneLikelyLocale(List<Node.Mapping> documents) {
    List<Node.Member> members = documents.stream().flatMap(each -> topKeys(each).stream()).toList();
    return members.size() == 1 && isLikelyLocale(members.get(0));
  }

  private boolean isLikelyLocale(Node.Member member) {
    Tag root = Tag.of(member.key());
    if (isKnown(member.key()) || member.value().isAbsent()) {
      return true;
    }
    return hint()
        .map(hint -> hint.language().equals(root.language()))
        .orElseGet(
            () ->
                Stream.of(file.relativeStem().split("[/.]", -1))
                    .map(Tag::of)
                    .anyMatch(root::equals));
  }

  /**
   * Returns one member for each locale of a document, whose key is the locale's tag.
   *
   * @param original matters only for a document that {@linkplain #isInDoubt is in doubt}
   */
  List<Node.Member> roots(
      Source source, Node.Mapping document, OriginalKeys original, Findings findings)
      throws UnreadableFile {
    List<Node.Member> members = topKeys(document);
    if (isPlainlyRootless(members) || (isInDoubt(document) && areNamespaces(members, original))) {
      return rootless(source, document, original, findings);
    }
    for (Node.Member member : members) {
      if (!isRoot(member)) {
        throw new UnreadableFile(
            Check.SYNTAX,
            source,
            member.offset(),
            members.stream().anyMatch(this::isRootOfRealLanguage)
                ? member.key() + " stands outside of any locale. Indent it under one."
                : NO_LOCALE);
      }
    }
    if (hintIsName && !isNamed(members) && !members.isEmpty()) {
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

  private List<Node.Member> rootless(
      Source source, Node.Mapping document, OriginalKeys original, Findings findings)
      throws UnreadableFile {
    Optional<Tag> hint = hint();
    if (hint.isPresent()) {
      return List.of(
          new Node.Member(hint.get().toString(), document.start(), document.start(), document));
    }
    if (original.isEmpty()) {
      throw new UnreadableFile(Check.SYNTAX, source, document.start(), NO_LOCALE);
    }
    findings.general(
        Check.LOCALE_MISMATCH,
        new Place(source, document.start()),
        file.relativeName()
            + " is not read, since its top keys seem to be namespaces and its name is no known locale. Put its keys under a root such as en:, or name it after the locale. List a made-up locale under available in locale.yml.");
    return List.of();
  }

  private boolean matchesHint(Tag root) {
    return hints.isEmpty()
        ? root.equals(bundleLocale)
        : hints.stream().anyMatch(root::isSameLocale);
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
        && (member.value() instanceof Node.Mapping || member.value().isAbsent());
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
              List.of(rest), false, value.expandedSize().nested(), member.offset(), value.end());
    }
    return new Node.Member(
        parts[0], parts.length == 2 ? member.offset() : member.gap(), member.offset(), value);
  }
}
