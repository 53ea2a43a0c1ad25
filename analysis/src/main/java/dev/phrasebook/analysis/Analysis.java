package dev.phrasebook.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.check.Checks;
import dev.phrasebook.analysis.check.Coverage;
import dev.phrasebook.analysis.check.ExtensionChecks;
import dev.phrasebook.analysis.check.TemplateChecks;
import dev.phrasebook.analysis.check.Warnings;
import dev.phrasebook.analysis.confirm.PendingReviews;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Extension;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Settings;
import dev.phrasebook.analysis.model.SkippedLocale;
import dev.phrasebook.analysis.read.Rereader;
import dev.phrasebook.analysis.read.SettingsReader;
import dev.phrasebook.analysis.read.TreeReader;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reading and checking some folders gave. The processor generates from its components; tools
 * ask it questions.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.of(new Analysis.Request(List.of(folder), null, false));
 * List<String> toTranslate = analysis.missingKeys(Tag.of("de"));
 * }</pre>
 *
 * @param trees all that the files say, broken entries included
 * @param catalog what passed the checks
 * @param findings the diagnostics
 * @param extension what the folders add to a library, if they extend one. The catalogue then has
 *     the library's messages too, while the trees do not.
 * @param reviews none, unless {@link #withConfirmations} has looked for them
 */
public record Analysis(
    LocaleTrees trees,
    CheckedCatalog catalog,
    Findings findings,
    @Nullable Extension extension,
    PendingReviews reviews) {
  private Analysis(
      LocaleTrees trees, CheckedCatalog catalog, Findings findings, @Nullable Extension extension) {
    this(trees, catalog, findings, extension, PendingReviews.NONE);
  }

  /**
   * What to analyse.
   *
   * @param folders the locale folders; later ones override earlier ones
   * @param defaultLocale the default locale, or null to leave it to the settings
   * @param lenient whether errors in entries are only warnings
   * @param types the classes that declarations may name
   * @param library the compiled catalogue that the folders extend, or null
   */
  public record Request(
      List<Path> folders,
      @Nullable Tag defaultLocale,
      boolean lenient,
      JavaTypes types,
      @Nullable Library library) {
    /** Makes a request for folders that are a catalogue of their own. */
    public Request(
        List<Path> folders, @Nullable Tag defaultLocale, boolean lenient, JavaTypes types) {
      this(folders, defaultLocale, lenient, types, null);
    }

    /** Makes a request without a compiler, which can tell only the classes of {@code java.lang}. */
    public Request(List<Path> folders, @Nullable Tag defaultLocale, boolean lenient) {
      this(folders, defaultLocale, lenient, JavaTypes.WITHOUT_COMPILER);
    }

    /** Returns this request for folders that extend a library, which decides the default locale. */
    public Request extending(Library base) {
      return new Request(folders, base.settings().defaultLocale(), lenient, types, base);
    }
  }

  /**
   * Reads and checks. Whatever is wrong inside the files is a finding.
   *
   * @throws IOException if a folder cannot be listed
   */
  public static Analysis of(Request request) throws IOException {
    return skipping(Map.of(), request);
  }

  /**
   * Reads and checks all but some translations. These are among the locales of the settings, and
   * their missing and extra keys are reported, but they have no trees, messages or other findings.
   * The caller decides from the result whether it was right to skip them.
   */
  public static Analysis skipping(Map<Tag, SkippedLocale> skipped, Request request)
      throws IOException {
    return of(request, skipped, Workers.available());
  }

  static Analysis of(Request request, Map<Tag, SkippedLocale> skipped, Workers workers)
      throws IOException {
    List<List<LocaleFile>> files = new ArrayList<>();
    for (Path folder : request.folders()) {
      files.add(LocaleFile.in(folder));
    }
    Settings settings = SettingsReader.read(files, request.defaultLocale());
    Findings findings = new Findings(settings.policy(), request.lenient());
    findings.addAll(settings.findings());
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).stream().allMatch(LocaleFile::isSettings)) {
        LocaleFile.adviceIfUnreadable(request.folders().get(i))
            .ifPresent(advice -> findings.warning(Check.SYNTAX, advice));
      }
    }
    LocaleTrees trees = TreeReader.read(files, skipped, settings.locales(), findings, workers);
    Library library = request.library();
    if (library != null) {
      return extending(library, trees, findings);
    }
    CheckedCatalog catalog =
        Checks.run(trees, settings.formats(), request.types(), Map.of(), findings, workers);
    return new Analysis(trees, catalog, findings, null);
  }

  private static Analysis extending(Library library, LocaleTrees trees, Findings findings) {
    ExtensionChecks checks = new ExtensionChecks(trees, library, findings);
    return new Analysis(trees, checks.catalog(), findings, checks.extension());
  }

  /**
   * Analyses the folders as they would be with some files changed. A locale is read again only if
   * the text of one of its files differs, and checked again only if it or the default locale does.
   * The findings of what is skipped are not repeated.
   *
   * @param folders those that this strict analysis is of
   * @param standIns for each file that changes or is new, a file with its bytes
   * @param library what the library that the folders extend becomes, or null if it stays
   */
  public Analysis withChanges(
      List<Path> folders, Map<Path, Path> standIns, @Nullable Library library) throws IOException {
    Workers workers = Workers.available();
    List<List<LocaleFile>> files = new ArrayList<>();
    for (Path folder : folders) {
      Map<Path, Path> within = new HashMap<>(standIns);
      within
          .keySet()
          .removeIf(
              file ->
                  !file.toAbsolutePath()
                      .normalize()
                      .startsWith(folder.toAbsolutePath().normalize()));
      files.add(LocaleFile.in(folder, within));
    }
    Settings settings = SettingsReader.read(files, defaultLocale());
    Findings found = new Findings(settings.policy(), false);
    found.addAll(settings.findings());
    boolean newSettings =
        files.stream()
            .flatMap(List::stream)
            .anyMatch(file -> file.isSettings() && !file.content().equals(file.path()));
    LocaleTrees after =
        newSettings
            ? TreeReader.read(files, Map.of(), settings.locales(), found, workers)
            : Rereader.read(trees, files, settings.locales(), found, workers);
    if (extension != null) {
      return extending(library == null ? extension.library() : library, after, found);
    }
    Map<Tag, Map<String, Definition>> checked = new HashMap<>(catalog.messages());
    checked
        .keySet()
        .removeIf(locale -> !after.shares(locale, trees) || !after.shares(defaultLocale(), trees));
    CheckedCatalog changed =
        Checks.run(after, settings.formats(), JavaTypes.WITHOUT_COMPILER, checked, found, workers);
    return new Analysis(after, changed, found, null);
  }

  /**
   * Returns this analysis with its texts held to what templates need, and adds to the findings.
   * Folders that extend a library are held to what the library's own templates need.
   */
  public Analysis meeting(TemplateNeeds needs) {
    TemplateChecks checks = new TemplateChecks(catalog, findings);
    needs.unsupplied().forEach(checks::reportStrays);
    return extension == null
        ? new Analysis(trees, checks.exposed(needs.exposures()), findings, null, reviews)
        : this;
  }

  /**
   * Returns this analysis with the translations that the folders' confirmations show to be outdated
   * or unreviewed, and adds to the findings.
   *
   * @param skipped the checksums by key of each translation that was {@linkplain #skipping skipped}
   */
  public Analysis withConfirmations(List<Path> folders, Map<Tag, Map<String, Integer>> skipped) {
    return new Analysis(
        trees,
        catalog,
        findings,
        extension,
        PendingReviews.find(folders, catalog, skipped, findings));
  }

  /** The locales and how they fall back. */
  public LocaleSettings settings() {
    return catalog.settings();
  }

  /** The locale whose keys the others translate. */
  public Tag defaultLocale() {
    return settings().defaultLocale();
  }

  /** The locales that have texts. */
  public Set<Tag> writtenLocales() {
    return extension == null ? trees.roots().keySet() : catalog.messages().keySet();
  }

  /** The locales that have texts, and then those that only the settings or an empty file name. */
  public List<Tag> knownLocales() {
    return Stream.of(writtenLocales(), settings().offered(), trees.begun())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The locales of which a file could not be read, so that a key's absence proves nothing. */
  public Set<Tag> incompleteLocales() {
    return trees.incomplete();
  }

  /** The findings that fail a build. */
  public List<Finding> errors() {
    return findings.all().stream().filter(finding -> finding.level() == Check.Level.ERROR).toList();
  }

  /** A locale's own messages that passed the checks, by key. */
  public Map<String, Definition> messages(Tag locale) {
    return catalog.of(locale);
  }

  /**
   * The default locale's message for a key.
   *
   * @throws NullPointerException if it has none
   */
  public Definition original(String key) {
    return requireNonNull(messages(defaultLocale()).get(key), key);
  }

  /**
   * The default locale's key that a path is or names a form of: {@code cats} for {@code cats.few}.
   */
  public Optional<String> ownerOf(String path) {
    return catalog.signatures().ownerOf(path);
  }

  /** The shape and the parameters of one of the default locale's keys. */
  public Signature signature(String key) {
    return catalog.signatures().get(catalog.signatures().idOf(key));
  }

  /** What a locale's files say at a dotted path, sound or not; null if nothing. */
  public @Nullable Entry entry(Tag locale, String path) {
    Entry.Group root = trees.roots().get(locale);
    return root == null ? null : root.find(path);
  }

  /**
   * A locale's translation of one of the default locale's keys, or what can be saved of a broken
   * one.
   */
  public WrittenMessage written(Tag locale, String key) {
    return WrittenMessage.of(this, locale, key);
  }

  /** The keys to translate into a locale: not links, empty texts or what the settings ignore. */
  public List<String> expectedKeys(Tag locale) {
    return coverage().expected(locale);
  }

  /** The expected keys that neither the locale nor a relative in its language has. */
  public List<String> missingKeys(Tag locale) {
    return coverage().missing(locale);
  }

  /** The keys whose source has changed while a locale's translation has not, in sorted order. */
  public List<String> outdatedKeys(Tag locale) {
    return reviews.outdated(locale, findings.policy());
  }

  /** The keys whose translation only a machine has vouched for, in sorted order. */
  public List<String> unreviewedKeys(Tag locale) {
    return reviews.unreviewed(locale, findings.policy());
  }

  /** The keys of a locale's messages that the default locale does not have. */
  public List<String> extraKeys(Tag locale) {
    return coverage().extra(locale);
  }

  /**
   * Why a build would not serve a message as a locale's translation of one of the default locale's
   * keys. Empty if it would; faults that the settings waive are left out.
   */
  public List<Fault> faults(Tag locale, String key, Message message) {
    CandidateMessage candidate =
        new CandidateMessage(
            message, locale, signature(key), original(key).message(), defaultLocale());
    return candidate.faults().stream()
        .filter(fault -> !Checks.isWaived(fault, candidate, findings))
        .toList();
  }

  /**
   * What a build would warn of in a message that has no {@linkplain #faults faults}, except what
   * the settings switch off or ignore.
   */
  public List<Fault> warnings(Tag locale, String key, Message message) {
    Message source =
        locale.equals(defaultLocale())
            ? message
            : requireNonNullElse(catalog.endOf(defaultLocale(), key), original(key)).message();
    CandidateMessage candidate =
        new CandidateMessage(message, locale, signature(key), source, defaultLocale());
    return Warnings.of(candidate).stream()
        .filter(
            fault ->
                !findings.policy().silences(fault.check(), locale, Keys.join(key, fault.form())))
        .toList();
  }

  /**
   * The best place to show a finding: its own, else where the first key that it lists is or
   * belongs, else the top of the default locale. Empty if that has no texts either.
   */
  public Optional<Place> placeOf(Finding finding) {
    return Optional.ofNullable(finding.place())
        .or(
            () ->
                Optional.ofNullable(finding.firstListed())
                    .flatMap(first -> nearest(first.locale(), first.key())))
        .or(() -> nearest(defaultLocale(), ""));
  }

  /** The place of a key in a locale, or of the innermost namespace that it belongs in. */
  private Optional<Place> nearest(Tag locale, String key) {
    Entry entry = entry(locale, key);
    if (entry != null) {
      return Optional.of(entry.origin().keyPlace());
    }
    return key.isEmpty() ? Optional.empty() : nearest(locale, Keys.parent(key));
  }

  private Coverage coverage() {
    return new Coverage(catalog, findings.policy());
  }
}
