package dev.phrasebook.cli.exchange;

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

  List<Part> split(String file, List<KeyedText> leaves) {
    Map<String, List<KeyedText>> byTop =
        leaves.stream()
            .collect(
                groupingBy(leaf -> leaf.path().split("\\.", 2)[0], LinkedHashMap::new, toList()));
    List<Part> parts = new ArrayList<>();
    List<KeyedText> rootless = new ArrayList<>();
    byTop.forEach(
        (top, below) -> {
          Optional<Tag> root = locale(top).or(() -> rareLocale(file, top, below));
          if (root.isPresent() && isRoot(below, byTop.size() == 1)) {
            // In a file with several roots, the path does not name the locale.
            List<Tag> locales = byTop.size() == 1 ? locales(file, root.get()) : List.of(root.get());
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

  /**
   * A translation often keeps its source's name or root, as {@code es-ES/en.yml} does, so the
   * default locale counts last. A bare language gives way to a region of it.
   */
  private List<Tag> locales(String file, @Nullable Tag root) {
    List<String> path = List.of(file.replaceFirst("(?i)\\.zip/", "/").split("/", -1));
    List<Tag> named = new ArrayList<>(Stream.ofNullable(root).toList());
    ofFileName(path.get(path.size() - 1)).ifPresent(named::add);
    boolean open = named.stream().allMatch(this::isSource);
    List<Tag> plausible = Stream.concat(known.stream(), named.stream()).toList();
    path.subList(0, path.size() - 1).stream()
        .flatMap(folder -> locale(folder).stream())
        .filter(tag -> open || plausible.stream().anyMatch(tag::isSameLanguage))
        .forEach(named::add);
    if (!named.isEmpty() && named.stream().allMatch(this::isSource)) {
      return List.of(analysis.defaultLocale());
    }
    named.removeIf(this::isSource);
    named.sort(comparingInt(tag -> -tag.id().length()));
    return named.stream()
        .filter(tag -> tag.equals(named.get(0)) || !covers(tag, named.get(0)))
        .distinct()
        .toList();
  }

  private static boolean covers(Tag wide, Tag narrow) {
    return wide.isSameLocale(narrow) || narrow.id().startsWith(wide.id() + "-");
  }

  private boolean isSource(Tag tag) {
    return tag.equals(analysis.defaultLocale())
        || (!known.contains(tag) && covers(tag, analysis.defaultLocale()));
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
