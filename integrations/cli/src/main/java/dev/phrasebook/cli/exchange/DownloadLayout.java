package dev.phrasebook.cli.exchange;

import static dev.phrasebook.cli.exchange.PlatformCodes.covers;
import static dev.phrasebook.cli.exchange.PlatformCodes.isBare;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.cli.exchange.Download.KeyedText;
import dev.phrasebook.cli.exchange.Download.Part;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the locales of a downloaded file from its root keys, its name and its folders. */
final class DownloadLayout {
  private final Analysis analysis;
  private final List<Tag> known;

  DownloadLayout(Analysis analysis) {
    this.analysis = analysis;
    this.known = analysis.knownLocales();
  }

  /** For a file whose top keys are known to be its locales. */
  List<Part> byRoot(String file, List<KeyedText> leaves) {
    return byTop(leaves).entrySet().stream()
        .map(
            root -> {
              Tag locale = locale(root.getKey()).orElse(Tag.of(root.getKey()).inUsualCase());
              return new Part(file, List.of(locale), unrooted(root.getValue()));
            })
        .toList();
  }

  private static Map<String, List<KeyedText>> byTop(List<KeyedText> leaves) {
    return leaves.stream()
        .collect(groupingBy(leaf -> leaf.path().split("\\.", 2)[0], LinkedHashMap::new, toList()));
  }

  List<Part> split(String file, List<KeyedText> leaves) {
    Map<String, List<KeyedText>> byTop = byTop(leaves);
    List<Part> parts = new ArrayList<>();
    List<KeyedText> rootless = new ArrayList<>();
    byTop.forEach(
        (top, below) -> {
          Optional<Tag> root = locale(top).or(() -> rareLocale(file, top, below));
          if (root.isPresent() && isRoot(below, byTop.size() == 1)) {
            List<Tag> locales =
                byTop.size() == 1
                    ? locales(file, root.get())
                    : List.of(amongRoots(file, root.get(), byTop.keySet()));
            parts.add(new Part(file, locales, unrooted(below)));
          } else {
            rootless.addAll(below);
          }
        });
    if (countKnown(rootless) > 0) { // Then what looked like a root is a namespace beside these.
      return List.of(new Part(file, locales(file, null), leaves));
    }
    if (rootless.stream().anyMatch(leaf -> !leaf.text().isEmpty())) {
      parts.add(new Part(file, locales(file, null), rootless));
    }
    return parts;
  }

  /** A code that CLDR lacks, such as {@code diq}, needs both the file's name and known keys. */
  private Optional<Tag> rareLocale(String file, String top, List<KeyedText> below) {
    return top.matches("[a-z]{2,3}(-\\p{Alnum}{2,8}){0,3}")
            && file.matches("(?is).*[/.]" + top + "\\.\\w+")
            && countKnown(unrooted(below)) > 0
        ? Optional.of(Tag.of(top))
        : Optional.empty();
  }

  /** A top key such as {@code id} or {@code it} may be a namespace, which the keys below show. */
  private boolean isRoot(List<KeyedText> below, boolean alone) {
    long asNamespace = countKnown(below);
    return countKnown(unrooted(below)) > asNamespace
        || (alone && asNamespace == 0 && below.get(0).path().contains("."));
  }

  private long countKnown(List<KeyedText> leaves) {
    return leaves.stream().filter(leaf -> analysis.ownerOf(leaf.path()).isPresent()).count();
  }

  private static List<KeyedText> unrooted(List<KeyedText> leaves) {
    return leaves.stream()
        .map(
            leaf ->
                new KeyedText(
                    leaf.path().substring(leaf.path().indexOf('.') + 1), leaf.text(), leaf.link()))
        .toList();
  }

  /** In a file with several roots, the path can only say more of a bare one. */
  private Tag amongRoots(String file, Tag root, Set<String> tops) {
    return locales(file, null).stream()
        .filter(tag -> isBare(root) && covers(root, tag))
        .filter(tag -> tops.stream().map(Tag::of).noneMatch(tag::isSameLocale))
        .findFirst()
        .orElse(root);
  }

  /**
   * A translation often keeps its source's name or root, as {@code es-ES/en.yml} does, so the
   * default locale counts last. A bare language gives way to a region or a script of it.
   */
  private List<Tag> locales(String file, @Nullable Tag root) {
    List<String> path = List.of(file.replaceFirst("(?i)\\.zip/", "/").split("/", -1));
    List<Tag> named = new ArrayList<>(Stream.ofNullable(root).toList());
    ofFileName(path.get(path.size() - 1)).ifPresent(named::add);
    List<Tag> folders = ofFolders(path.subList(0, path.size() - 1), named);
    named.removeIf(
        tag ->
            isBare(tag)
                && folders.stream().anyMatch(folder -> covers(tag, folder) && !isBare(folder)));
    named.addAll(folders);
    if (!named.isEmpty() && named.stream().allMatch(this::isSource)) {
      return List.of(analysis.defaultLocale());
    }
    named.removeIf(this::isSource);
    named.sort(comparingInt(tag -> -tag.id().length()));
    List<Tag> narrowest = new ArrayList<>();
    for (Tag tag : named) {
      if (narrowest.stream().noneMatch(kept -> covers(tag, kept))) {
        narrowest.removeIf(kept -> covers(kept, tag));
        narrowest.add(tag);
      }
    }
    return narrowest;
  }

  /** A folder such as {@code my} may be a word, so it seldom contradicts what the file names. */
  private List<Tag> ofFolders(List<String> folders, List<Tag> named) {
    boolean open = named.stream().allMatch(this::isSource);
    List<String> plausible =
        Stream.concat(known.stream(), named.stream()).map(Tag::language).toList();
    return folders.stream()
        .flatMap(
            folder ->
                locale(folder)
                    .filter(
                        tag ->
                            open
                                || plausible.contains(tag.language())
                                || LocaleNames.isUnmistakable(folder))
                    .stream())
        .toList();
  }

  private boolean isSource(Tag tag) {
    Tag source = analysis.defaultLocale();
    return tag.equals(source)
        || (!known.contains(tag)
            && covers(tag, source)
            && PlatformCodes.isSameLanguage(tag, source));
  }

  private Optional<Tag> ofFileName(String name) {
    String stem = name.substring(0, name.lastIndexOf('.'));
    return locale(stem.substring(stem.lastIndexOf('.') + 1))
        .or(
            () ->
                LocaleNames.ending(Path.of(name.replaceAll("[^\\w.@-]", "_")))
                    .map(LocaleNames.Split::locale)
                    .filter(tag -> known.contains(tag) || !LocaleNames.isAlsoAWord(tag)));
  }

  private Optional<Tag> locale(String name) {
    return known.stream()
        .filter(Tag.of(name)::equals)
        .findFirst()
        .or(() -> LocaleNames.of(name).filter(LocaleNames::isLikely));
  }
}
