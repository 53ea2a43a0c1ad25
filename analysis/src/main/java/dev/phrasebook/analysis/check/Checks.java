package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import dev.phrasebook.internal.rule.UnsafeHtml;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs every check, and keeps the messages that pass. */
public final class Checks {
  /** A message that fails one of these can still be shown, if the settings silence the check. */
  private static final Set<Check> WAIVABLE =
      EnumSet.of(
          Check.MALFORMED_PLACEHOLDER,
          Check.INCOMPLETE_PLURAL,
          Check.UNSAFE_HTML,
          Check.UNESCAPED_TEXT);

  private record CheckedLocale(Map<String, Definition> messages, Findings findings) {}

  private final DefaultLocale original;
  private final Findings findings;

  Checks(DefaultLocale original, Findings findings) {
    this.original = original;
    this.findings = findings;
  }

  /**
   * Checks all locales against the default one.
   *
   * @param formats the formats that the settings give by parameter name
   * @param types the classes that declarations may name
   * @param checked the messages of translations that have been checked against the same original
   */
  public static CheckedCatalog run(
      LocaleTrees trees,
      Map<String, DeclaredFormat> formats,
      JavaTypes types,
      Map<Tag, Map<String, Definition>> checked,
      Findings findings,
      Workers workers) {
    Tag defaultLocale = trees.settings().defaultLocale();
    DefaultLocale original =
        new DefaultLocale(
            defaultLocale, trees.roots().get(defaultLocale), formats, types, findings);
    Checks checks = new Checks(original, findings);
    Map<Tag, Map<String, Definition>> messages = new LinkedHashMap<>();
    messages.put(defaultLocale, checks.usable(defaultLocale, original.definitions()));
    checks.checkLinkedMarkup(
        defaultLocale, new Links(defaultLocale, original.definitions(), Map.of(), findings));
    // If the default locale is incomplete, its gaps would be reported as errors of translations.
    boolean comparable = !trees.incomplete().contains(defaultLocale) && hasDefault(trees, findings);
    if (comparable) {
      List<Tag> translations =
          trees.roots().keySet().stream().filter(locale -> !locale.equals(defaultLocale)).toList();
      KeyStrings keys = new KeyStrings(translations.isEmpty() ? Map.of() : original.definitions());
      workers.inOrder(
          translations,
          locale -> {
            Findings own = findings.blank();
            Map<String, Definition> known = checked.get(locale);
            Entry.Group root = requireNonNull(trees.roots().get(locale));
            return new CheckedLocale(
                known != null
                    ? known
                    : new Checks(original, own)
                        .translation(locale, root, keys, original.definitions()),
                own);
          },
          (locale, result) -> {
            messages.put(locale, result.messages());
            findings.addAll(result.findings());
          });
    } else if (!findings.hasErrors() && !trees.roots().isEmpty()) {
      fail(
          Check.SYNTAX,
          "The default locale "
              + defaultLocale
              + " cannot be read whole, so nothing can be checked against it. Mend its files.",
          findings);
    }
    Signatures signatures = original.signatures();
    CheckedCatalog catalog =
        new CheckedCatalog(
            trees.settings(), signatures, messages, Accessors.of(original, signatures, findings));
    if (comparable) {
      new Coverage(catalog, trees.skipped(), findings.policy())
          .report(trees.incomplete(), findings, workers);
    }
    return catalog;
  }

  /** An empty folder is allowed, but translations without the default locale are an error. */
  private static boolean hasDefault(LocaleTrees trees, Findings findings) {
    Tag defaultLocale = trees.settings().defaultLocale();
    if (trees.roots().isEmpty() || trees.roots().containsKey(defaultLocale)) {
      return true;
    }
    fail(
        Check.MISSING_KEY,
        "The default locale "
            + defaultLocale
            + " has no texts, while "
            + trees.roots().keySet()
            + " do. Add its file, or choose another default locale.",
        findings);
    return false;
  }

  /** Reports an error that no setting can lower. */
  private static void fail(Check check, String message, Findings findings) {
    findings.addAll(List.of(new Finding(check, Check.Level.ERROR, "", null, message)));
  }

  /** Returns a translation's usable messages. Its links may lead to the inherited ones. */
  Map<String, Definition> translation(
      Tag locale, Entry.Group root, KeyStrings keys, Map<String, Definition> inherited) {
    Map<String, Definition> definitions =
        Translation.definitions(locale, root, original, keys, findings);
    Links links = new Links(locale, definitions, inherited, findings);
    links
        .resolve()
        .forEach(
            (key, end) -> {
              if (!linkFits(locale, key, end, links)) {
                definitions.remove(key);
              }
            });
    checkLinkedMarkup(locale, links);
    return usable(locale, definitions);
  }

  /** A link from an HTML key makes markup of a text that is otherwise never checked as such. */
  private void checkLinkedMarkup(Tag locale, Links links) {
    links
        .plainTargetsOfHtml()
        .forEach(
            (key, target) -> {
              if (UnsafeHtml.canRunCode(target.message())) {
                findings.entry(
                    Check.UNSAFE_HTML,
                    locale,
                    key,
                    target.place("", "<"),
                    "links to this text, which is not safe as markup. Mend it, or end the linked key in _html.");
              }
            });
  }

  private boolean linkFits(Tag locale, String key, String end, Links links) {
    Signature signature = original.signature(key);
    Definition target = requireNonNull(links.definitionOf(end));
    if (signature == null ? !original.isNamespace(key) : signature.canShow(target.message())) {
      return signature == null
          || signature.exposures().isEmpty()
          || fits(locale, signature, target);
    }
    findings.entry(
        Check.BAD_LINK,
        locale,
        key,
        requireNonNull(links.definitionOf(key)).place("", ""),
        "links to "
            + end
            + ", which has another shape or needs arguments that "
            + original.tag()
            + " does not supply here. Write the text instead.");
    return false;
  }

  private Map<String, Definition> usable(Tag locale, Map<String, Definition> definitions) {
    Map<String, Definition> usable = new LinkedHashMap<>(2 * definitions.size());
    definitions.forEach(
        (key, definition) -> {
          Signature signature = original.signature(key);
          if (signature == null) {
            signature = Shapes.signature(key, definition);
          }
          // The default locale has nothing to fall back on, so its faulty messages stay.
          if (fits(locale, signature, definition) || original.isWrittenIn(locale)) {
            Message bound = definition.message().bind(signature);
            usable.put(
                key,
                bound == definition.message()
                    ? definition
                    : new Definition(bound, definition.entry()));
          }
        });
    return usable;
  }

  private boolean fits(Tag locale, Signature signature, Definition definition) {
    Definition model = original.definitions().get(signature.key());
    CandidateMessage candidate =
        new CandidateMessage(
            definition.message(),
            locale,
            signature,
            model == null ? null : original.endOf(model).message(),
            original.tag());
    List<Fault> faults = candidate.faults();
    // Warnings about a broken message would only repeat its error.
    for (Fault fault : faults.isEmpty() ? Warnings.of(candidate) : faults) {
      report(fault, candidate, definition);
    }
    if (original.isWrittenIn(locale) && faults.isEmpty()) {
      ForeignPlaceholders.in(signature, definition.message())
          .forEach(fault -> report(fault, candidate, definition));
    }
    return faults.isEmpty()
        || faults.stream().allMatch(fault -> isWaived(fault, candidate, findings));
  }

  private void report(Fault fault, CandidateMessage candidate, Definition definition) {
    findings.entry(
        fault.check(),
        candidate.locale(),
        Keys.join(candidate.signature().key(), fault.form()),
        definition.place(fault.form(), fault.culprit()),
        fault.forDevelopers() + InheritedFaults.advice(fault, candidate));
  }

  /**
   * Whether a message is shown in spite of a fault: the settings silence it, or the build tolerates
   * it and falling back would show the same fault in another language.
   */
  public static boolean isWaived(Fault fault, CandidateMessage candidate, Findings findings) {
    String key = Keys.join(candidate.signature().key(), fault.form());
    return (WAIVABLE.contains(fault.check())
            && findings.policy().silences(fault.check(), candidate.locale(), key))
        || (findings.tolerates(fault.check()) && InheritedFaults.isShared(fault, candidate));
  }
}
