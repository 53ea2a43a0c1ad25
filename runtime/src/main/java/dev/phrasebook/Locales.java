package dev.phrasebook;

import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.locale.AcceptLanguage;
import dev.phrasebook.internal.locale.JdkLocales;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.state.CatalogState;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The locales of a catalogue: what a language menu shows, and which of them suits a request.
 *
 * <pre>{@code
 * Locales locales = Messages.translator().locales();
 * Locale locale = locales.bestMatch(request.getHeader("Accept-Language"));
 * }</pre>
 */
public final class Locales {
  private final CatalogState<?> state;

  Locales(CatalogState<?> state) {
    this.state = state;
  }

  /** The locale that decides the signatures and ends every fallback chain. */
  public Locale defaultLocale() {
    return settings().defaultLocale().toLocale();
  }

  /** The settings' {@code available} locales, else all that have texts. */
  public List<Locale> available() {
    return toLocales(settings().offered());
  }

  /** Returns the available locale that a tag names, in any letter case and without fallback. */
  public Optional<Locale> find(String tag) {
    return Optional.ofNullable(settings().offeredAs(Tag.of(tag))).map(Tag::toLocale);
  }

  /**
   * Whether {@link #find} would find a tag if there were no overrides. Ask this for decisions that
   * an edit must not change, such as routing.
   */
  public boolean isCompiled(String tag) {
    return state.snapshot().compiledSettings().offeredAs(Tag.of(tag)) != null;
  }

  /**
   * Returns the tag that {@link #find} takes. Unlike the JDK's, it keeps such names as {@code
   * zh-YUE}.
   */
  public String tag(Locale locale) {
    return Tag.of(locale).toString();
  }

  /**
   * Returns a locale's name in its own language: from the settings, else the JDK's, else its tag.
   */
  public String name(Locale locale) {
    Tag tag = Tag.of(locale);
    String name = settings().names().get(tag);
    if (name != null) {
      return name;
    }
    // For a language that it does not know, the JDK would answer in the JVM's own.
    return JdkLocales.hasLanguage(locale)
        ? locale.getDisplayName(JdkLocales.nearest(locale))
        : tag.toString();
  }

  /** Whether a locale's script runs from right to left, or the settings say that it does. */
  public boolean isRightToLeft(Locale locale) {
    return settings().isRightToLeft(Tag.of(locale));
  }

  /** Returns the locales that are asked for a key, best first. It has only those with texts. */
  public List<Locale> fallbacks(Locale locale) {
    return toLocales(state.snapshot().chain(Tag.of(locale)));
  }

  /**
   * Returns the available locale that suits an {@code Accept-Language} header, else the default.
   */
  public Locale bestMatch(@Nullable String acceptLanguage) {
    return match(acceptLanguage).orElseGet(this::defaultLocale);
  }

  /**
   * Like {@link #bestMatch}, but empty if the header is absent or malformed, or nothing suits it.
   */
  public Optional<Locale> match(@Nullable String acceptLanguage) {
    return Optional.ofNullable(acceptLanguage)
        .map(header -> AcceptLanguage.match(header, settings()))
        .map(Tag::toLocale);
  }

  /**
   * Says whether a locale that is not available is an {@link IllegalArgumentException}, for every
   * user of this catalogue. At first it is not, and falls back.
   */
  public void refuseUnavailable(boolean refuse) {
    state.refuseUnavailable(refuse);
  }

  /** Reads the files of all available locales now, so that no request waits for one. */
  public void preload() {
    Snapshot snapshot = state.snapshot();
    snapshot.signatures();
    for (Tag locale : settings().offered()) {
      for (Tag tag : snapshot.chain(locale)) {
        snapshot.bundle(tag);
      }
    }
  }

  private LocaleSettings settings() {
    return state.snapshot().settings();
  }

  private static List<Locale> toLocales(List<Tag> tags) {
    return tags.stream().map(Tag::toLocale).toList();
  }
}
