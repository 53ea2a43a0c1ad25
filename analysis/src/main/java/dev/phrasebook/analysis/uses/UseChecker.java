package dev.phrasebook.analysis.uses;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks keys that are written as strings against one catalogue. */
public final class UseChecker {
  private static final Pattern FILE_OR_HOST =
      Pattern.compile(
          ".*\\.(?:html?|xml|json|ya?ml|txt|csv|pdf|xlsx?|zip|png|jpe?g|gif|svg|css|js|jsp|ftlh?"
              + "|sql|properties|com|org|net|io)");

  private final KeyIndex index;
  private final Policy policy;
  private final Predicate<String> definedElsewhere;
  private final Predicate<String> startsElsewhere;
  private final Function<String, Optional<KeyIndex.Parameters>> inLibrary;
  private final Tag defaultLocale;
  private final Set<String> keys;
  private @Nullable NavigableSet<String> sortedPaths;
  private @Nullable NearKeys near;

  /**
   * Makes the rules for a catalogue.
   *
   * @param definedElsewhere whether a bundle or another catalogue has a key
   * @param startsElsewhere whether one of those has a key with a certain start
   */
  public UseChecker(
      KeyIndex index,
      Policy policy,
      Predicate<String> definedElsewhere,
      Predicate<String> startsElsewhere) {
    this(index, policy, definedElsewhere, startsElsewhere, key -> Optional.empty());
  }

  /**
   * Makes rules that also cover the keys of libraries.
   *
   * @param inLibrary what a key takes, if a library is the one to serve it
   */
  public UseChecker(
      KeyIndex index,
      Policy policy,
      Predicate<String> definedElsewhere,
      Predicate<String> startsElsewhere,
      Function<String, Optional<KeyIndex.Parameters>> inLibrary) {
    this.inLibrary = inLibrary;
    this.startsElsewhere = startsElsewhere;
    this.index = index;
    this.policy = policy;
    this.definedElsewhere = definedElsewhere;
    this.defaultLocale = index.defaultLocale();
    this.keys = index.parameters().keySet();
  }

  /** Returns what is wrong with a use, at the levels of the settings. */
  public List<Finding> check(KeyUse use) {
    if (!use.demanded()) {
      return List.of();
    }
    if (use.kind() == KeyUse.Kind.PREFIX) {
      return emptyStart(use).stream().toList();
    }
    List<Finding> findings = new ArrayList<>();
    String key = use.key();
    KeyIndex.Parameters parameters =
        index.has(key) ? index.parameters().get(key) : inLibrary.apply(key).orElse(null);
    if (parameters != null) {
      argumentFault(parameters, use)
          .flatMap(fault -> finding(Check.WRONG_ARGUMENTS, use, fault))
          .ifPresent(findings::add);
      if (use.unescaped() && !Keys.isHtml(key)) {
        escapingFault(parameters, use)
            .flatMap(fault -> finding(Check.UNESCAPED_TEXT, use, fault))
            .ifPresent(findings::add);
      }
    } else if (isUnknown(key)) {
      finding(Check.UNKNOWN_KEY, use, absence(key)).ifPresent(findings::add);
    } else if (isOnlyTranslated(key)) {
      suspect(
              use,
              "is only in translations. Add it to "
                  + defaultLocale
                  + ", which the others fall back to.")
          .ifPresent(findings::add);
    }
    return findings;
  }

  /** Checks the literal start of a computed key. */
  public Optional<Finding> checkStart(String start) {
    return emptyStart(bare(start));
  }

  /**
   * Checks a string that the code passes on to a lookup.
   *
   * @param isCode whether a key below it will do, as for the code of one of Spring's errors
   */
  public Optional<Finding> checkPassed(String text, boolean isCode) {
    String key = Keys.normalize(text);
    if (index.has(key + ".other") || (isCode && hasStart(key + "."))) {
      return Optional.empty();
    }
    if (defines(key)) {
      return check(bare(key)).stream().findFirst();
    }
    return definedElsewhere.test(key)
        ? Optional.empty()
        : suspect(bare(key), "is used as a key, but " + absence(key));
  }

  /**
   * Checks whether a string, which may not be meant as a key, is a misspelled key.
   *
   * @param whole false if more is appended to it
   * @param likely whether it may reach a lookup, so that less likeness is enough
   */
  public Optional<Finding> checkSlip(String text, boolean whole, boolean likely) {
    boolean isStart = !whole || text.endsWith(".") || text.endsWith("_") || text.endsWith("-");
    if (text.length() < 4 || defines(text) || (isStart && !text.endsWith("."))) {
      return Optional.empty();
    }
    String end = "." + text;
    Optional<String> meant = near().find(text).filter(key -> key.endsWith(".") == isStart);
    if (likely && !isStart && text.contains(".")) {
      meant = meant.or(() -> Spelling.nearest(text, keys));
    }
    return meant
        .filter(key -> likely || !FILE_OR_HOST.matcher(text).matches())
        .filter(key -> !hasStart(isStart ? text : text + ".") && !definedElsewhere.test(text))
        // A translator with a scope takes the end of a key.
        .filter(
            key ->
                keys.stream()
                    .noneMatch(
                        each ->
                            each.contains(end) && (isStart || (each + ".").contains(end + "."))))
        .flatMap(
            key ->
                suspect(
                    bare(text),
                    "is no key, but nearly one. Did you mean "
                        + key
                        + "? If not, list it under ignore."));
  }

  /**
   * Checks a string that is kept where keys are taken from, if it starts with a namespace of keys.
   */
  public Optional<Finding> checkStored(String text) {
    String namespace = Keys.parent(text);
    return namespace.isEmpty() || !hasStart(namespace + ".") || FILE_OR_HOST.matcher(text).matches()
        ? Optional.empty()
        : checkPassed(text, true);
  }

  /** Checks a string that goes where most others are keys. */
  public Optional<Finding> checkAmongKeys(String text) {
    return isKey(text) || hasStart(text + ".")
        ? Optional.empty()
        : suspect(bare(text), "goes where most strings are keys, but " + absence(text));
  }

  /** Whether this catalogue, another or a bundle has a key. */
  public boolean isKey(String text) {
    return defines(text) || definedElsewhere.test(text);
  }

  /** Returns the finding for code that loads a bundle which is not there. */
  public Optional<Finding> lostBundle(String basename) {
    return suspect(
        bare(basename),
        "is no bundle of this module or its libraries. If its texts are in the locale files now, run phrasebook adopt, which points this call at them.");
  }

  private Optional<Finding> emptyStart(KeyUse use) {
    return hasStart(use.key())
        ? Optional.empty()
        : suspect(
            use,
            "starts a computed key, but no key starts so."
                + near()
                    .find(use.key())
                    .map(meant -> " Did you mean " + meant + "?")
                    .orElse(" Add the keys to " + defaultLocale + ", or list it under ignore."));
  }

  private boolean hasStart(String start) {
    return startsOwnKey(start) || startsElsewhere.test(start);
  }

  /** Whether a key of any locale starts so, or the start leads into a message's forms or items. */
  public boolean startsOwnKey(String start) {
    if (sortedPaths == null) {
      sortedPaths = new TreeSet<>(index.paths());
    }
    String next = sortedPaths.ceiling(start);
    return (next != null && next.startsWith(start))
        || index.listSizes().containsKey(Keys.parent(start + "*"));
  }

  private boolean isOnlyTranslated(String key) {
    return defines(key)
        && index.ownerOf(Keys.normalize(key)).isEmpty()
        && !Coverage.isReadByFormats(key)
        && !definedElsewhere.test(key);
  }

  /** Holds the keys, and the namespaces with a final dot. */
  private NearKeys near() {
    if (near == null) {
      Set<String> names = new LinkedHashSet<>(keys);
      keys.forEach(key -> Keys.lineage(Keys.parent(key)).forEach(above -> names.add(above + ".")));
      near = new NearKeys(names);
    }
    return near;
  }

  private static KeyUse bare(String key) {
    return KeyUse.required(key, CallArguments.UNKNOWN);
  }

  /** Reports a suspect key, unless the settings ignore it as an unknown key. */
  private Optional<Finding> suspect(KeyUse use, String fault) {
    return !index.complete() || policy.ignores(Check.UNKNOWN_KEY, defaultLocale, use.key())
        ? Optional.empty()
        : finding(Check.SUSPECT_KEY, use, fault);
  }

  /** Whether any locale has a message or a form at this key, valid or not. */
  public boolean defines(String key) {
    return index.defines(key);
  }

  /** A key's absence proves nothing while a file of the default locale cannot be read. */
  private boolean isUnknown(String key) {
    return !policy.silences(Check.UNKNOWN_KEY, defaultLocale, key)
        && index.complete()
        && !defines(key)
        && !definedElsewhere.test(key);
  }

  private String absence(String key) {
    String below = key + ".";
    Optional<String> member =
        startsOwnKey(below)
            ? keys.stream().filter(each -> each.startsWith(below)).findFirst()
            : Optional.empty();
    if (member.isPresent()) {
      return "is a namespace, not a message. Name one of its keys, such as " + member.get() + ".";
    }
    return "is in no locale file or bundle. "
        + Spelling.nearest(key, keys)
            .map(meant -> "Did you mean " + meant + "?")
            .orElse("Add it to " + defaultLocale + ", or list it under ignore.");
  }

  private static Optional<String> escapingFault(KeyIndex.Parameters parameters, KeyUse use) {
    if (use.exposure() == null) {
      return Optional.of(
          "stands unescaped in a tag, or in a script outside any string, where a text can be code. Show it with [[...]] or an attribute such as th:title.");
    }
    if (!parameters.areLeftOutBy(use)) {
      return Optional.of(
          "is plain text, but nothing escapes it or its arguments here. Show it with th:text or [[...]], or end its key in _html, which escapes the arguments. Pass one that is meant as markup as Html.trusted(...) from Java.");
    }
    return parameters.exposures().contains(use.exposure())
        ? Optional.empty()
        : Optional.of(
            "is plain text of another catalogue, and nothing escapes it here. Show it with th:text or [[...]].");
  }

  private Optional<String> argumentFault(KeyIndex.Parameters parameters, KeyUse use) {
    if (use.forScript() && parameters.areLeftOutBy(use) && !parameters.names().isEmpty()) {
      return Optional.empty();
    }
    CallArguments arguments = use.arguments();
    if (arguments instanceof CallArguments.Positional given) {
      List<String> positions = parameters.positions();
      List<String> lacking = new ArrayList<>(parameters.after(given.count()));
      if (use.place() != null && index.has(use.key())) { // See TemplateNeeds.
        lacking.removeAll(parameters.strays());
      }
      return lacking.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "gets no value for "
                  + placeholders(lacking)
                  + ". Pass its arguments in the order ("
                  + String.join(", ", positions)
                  + ").");
    }
    if (arguments instanceof CallArguments.Among given) {
      return nameFault(
          parameters.names(), given.names().stream().filter(parameters.names()::contains).toList());
    }
    return arguments instanceof CallArguments.Named given
        ? nameFault(parameters.names(), given.names())
        : Optional.empty();
  }

  private static Optional<String> nameFault(List<String> needed, List<String> given) {
    List<String> lacking = needed.stream().filter(name -> !given.contains(name)).toList();
    List<String> strange = given.stream().filter(name -> !needed.contains(name)).toList();
    if (lacking.isEmpty() && strange.isEmpty()) {
      return Optional.empty();
    }
    List<String> faults = new ArrayList<>();
    if (!strange.isEmpty()) {
      faults.add("has no " + placeholders(strange));
    }
    if (!lacking.isEmpty()) {
      faults.add("gets no value for " + placeholders(lacking));
    }
    return Optional.of(
        String.join(", and ", faults)
            + (needed.isEmpty()
                ? ". Pass no arguments."
                : ". Pass " + String.join(", ", needed) + " by name."));
  }

  private static String placeholders(List<String> names) {
    return names.stream().map(name -> "%{" + name + "}").collect(joining(", "));
  }

  private Optional<Finding> finding(Check check, KeyUse use, String fault) {
    return policy.silences(check, defaultLocale, use.key())
        ? Optional.empty()
        : Optional.of(
            new Finding(
                check,
                policy.level(check),
                Keys.join(defaultLocale.toString(), use.key()),
                use.place(),
                use.key() + " " + fault));
  }
}
