package dev.phrasebook.cli.convert;

import static java.util.Collections.disjoint;

import dev.phrasebook.cli.convert.BundleKey.Syntax;
import dev.phrasebook.cli.convert.BundleKey.Variant;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle.Control;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code .properties} bundles, and keeps track of the keys that have to stay in them. */
final class FromProperties {
  private record Member(BundleFile file, String bundle, Tag locale, boolean base) {
    /** Bundles of one name in two folders are two bundles. */
    Path family() {
      return file.path().resolveSibling(bundle + ".properties");
    }
  }

  private final Conversion.Bundles options;
  private final List<Member> members = new ArrayList<>();
  private final Set<Tag> locales = new LinkedHashSet<>();
  private final Map<String, BundleKey> moving = new LinkedHashMap<>();
  private final Map<String, String> staying = new LinkedHashMap<>();
  private final Optional<String> advice;

  /**
   * Reads the files, and lists in the drafts what it had to guess of their names.
   *
   * @param plain the format of a plain {@code {0}}, or empty if the settings give it
   */
  FromProperties(List<Path> paths, Drafts drafts, Conversion.Bundles options, String plain)
      throws IOException {
    this.options = options;
    List<BundleFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(BundleFile.read(path));
    }
    BundleFileLocales names = new BundleFileLocales(files, drafts);
    for (BundleFile file : files) {
      Tag locale = names.of(file.path()).orElse(null);
      if (locale != null) {
        String bundle = names.baseName(file.path(), locale);
        boolean base =
            locale.equals(drafts.defaultLocale()) && file.path().endsWith(bundle + ".properties");
        add(file, bundle, locale, base);
      }
    }
    List<BundleKey> keys = List.copyOf(moving.values());
    ValidatorTexts validator = new ValidatorTexts(keys);
    BundleSyntax syntax = new BundleSyntax(keys, validator, drafts.defaultLocale(), options);
    for (BundleKey key : keys) {
      syntax.decide(key);
      for (Variant variant : key.variants) {
        validator.holdBack(key, variant, this::stay);
        parse(key, variant, plain);
      }
    }
    advice = BundleSyntax.missingFlag(keys);
  }

  private void add(BundleFile file, String bundle, Tag locale, boolean base) {
    members.add(new Member(file, bundle, locale, base));
    locales.add(locale);
    for (BundleText text : file.texts().values()) {
      TextOrigin at = new TextOrigin(locale, keyOf(bundle, text), text.place(), text.comments());
      moving
          .computeIfAbsent(at.key(), BundleKey::new)
          .variants
          .add(new Variant(bundle, base, text.key(), at, text.text()));
    }
  }

  private String keyOf(String bundle, BundleText text) {
    return Keys.normalize(Keys.join(options.namespaces() ? bundle : "", text.key()));
  }

  private void parse(BundleKey key, Variant variant, String plain) {
    TextOrigin at = variant.at();
    String text = variant.text();
    if (!variant.written().equals(Keys.normalize(variant.written()))) {
      stay(key.name, at.says("is written " + variant.written() + ", and would lose dots."));
    } else if (BundleSyntax.mayBeCustomConstraint(key, variant)) {
      stay(key.name, at.says("has '', which shows as ' if the key is a constraint's code."));
    }
    try {
      List<Piece> pieces =
          switch (key.syntax) {
            case PLAIN -> List.of(new Piece.Literal(text));
            case CONSTRAINT -> ConstraintTexts.read(text);
            case ICU -> IcuPattern.inBundle(text, sentence -> stay(key.name, at.says(sentence)));
            case JAVA -> {
              JavaStyles styles = new JavaStyles(at, plain);
              List<Piece> read = new JavaPattern(at.locale(), styles, key.samples::add).read(text);
              key.support.addAll(styles.support());
              yield read;
            }
          };
      TextOrigin noted = key.syntax == Syntax.JAVA ? JavaPattern.withQuotationNoted(at, text) : at;
      key.texts.add(new Drafts.LocaleText(noted, pieces));
    } catch (NoCounterpart e) {
      stay(key.name, at.says(e.sentence()));
    }
  }

  /** Adds the keys that are not staying. */
  void addTo(Drafts drafts) {
    moving.values().forEach(key -> key.texts.forEach(text -> drafts.add(text.at(), text.pieces())));
    for (BundleKey key : moving.values()) {
      for (Drafts.LocaleText text : key.support) {
        TextOrigin at = text.at();
        // A locale rounds in its own way, even in a text that it falls back to.
        for (Tag locale : at.key().equals(JavaStyles.ROUND_MODE) ? locales : Set.of(at.locale())) {
          if (!drafts.has(locale, at.key())) {
            drafts.add(new TextOrigin(locale, at.key(), at.place(), List.of()), text.pieces());
          }
        }
      }
    }
  }

  /** Leaves a key in its bundles. Does nothing if it is not one that would move. */
  void stay(String key, String reason) {
    if (moving.remove(key) != null) {
      staying.put(
          key, reason.replace(" is left out: ", ": ").replace(" is left out, because ", ": "));
    }
  }

  Collection<BundleKey> moving() {
    return moving.values();
  }

  /** The reason for each key that stays. */
  Map<String, String> staying() {
    return staying;
  }

  /** Names an option that the texts suggest and that was not given. */
  Optional<String> advice() {
    return advice;
  }

  boolean hasJavaArguments() {
    return moving.values().stream().anyMatch(key -> key.syntax == Syntax.JAVA);
  }

  List<Path> notUtf8() {
    return members.stream()
        .map(Member::file)
        .filter(file -> !file.utf8())
        .map(BundleFile::path)
        .toList();
  }

  /** For each locale, those whose files {@code ResourceBundle} asks before the base one. */
  Map<Tag, List<Tag>> chains() {
    Control control = Control.getControl(Control.FORMAT_PROPERTIES);
    Map<Tag, List<Tag>> chains = new LinkedHashMap<>();
    for (Tag locale : locales) {
      Stream<Tag> parents =
          control.getCandidateLocales("", locale.toLocale()).stream()
              .filter(parent -> !parent.getLanguage().isEmpty())
              .map(Tag::of)
              .filter(locales::contains);
      chains.put(locale, Stream.concat(Stream.of(locale), parents).distinct().toList());
    }
    return chains;
  }

  /** Returns what is left of each file that is still needed. */
  Map<Path, String> remains() {
    Map<Path, String> remains = new LinkedHashMap<>();
    Map<Tag, List<Tag>> chains = chains();
    members.stream()
        .collect(Collectors.groupingBy(Member::family, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(family -> addRemains(family, chains, remains));
    return remains;
  }

  private void addRemains(
      List<Member> family, Map<Tag, List<Tag>> chains, Map<Path, String> remains) {
    List<Member> kept = family.stream().filter(each -> !remainsOf(each).isEmpty()).toList();
    List<Tag> translated = kept.stream().filter(each -> !each.base()).map(Member::locale).toList();
    String base = kept.stream().filter(Member::base).map(this::remainsOf).findAny().orElse("");
    for (Member member : family) {
      Path path = member.file().path();
      List<Tag> chain = chains.getOrDefault(member.locale(), List.of());
      if (kept.contains(member)) {
        remains.put(path, remainsOf(member));
      } else if (member.base() && !kept.isEmpty()) {
        remains.put(path, "# Lets the bundle load in every locale.\n");
      } else if (!base.isEmpty() && !translated.isEmpty() && disjoint(chain, translated)) {
        remains.put(path, "# Without this file, the JVM's language would be shown.\n" + base);
      }
    }
  }

  private String remainsOf(Member member) {
    return member.file().keeping(text -> staying.containsKey(keyOf(member.bundle(), text)));
  }
}
