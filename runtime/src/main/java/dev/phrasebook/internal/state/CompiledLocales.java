package dev.phrasebook.internal.state;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Locales;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The locales that the build made available, for decisions that no override may change. */
public final class CompiledLocales {
  private static @Nullable Function<Locales, LocaleSettings> access;

  private CompiledLocales() {}

  /** Lets {@link Locales} share them with the starter, and keep them out of its public API. */
  public static void grant(Function<Locales, LocaleSettings> access) {
    CompiledLocales.access = access;
  }

  /** Whether {@link Locales#find} would find a tag if there were no overrides. */
  public static boolean include(Locales locales, String tag) {
    return requireNonNull(access).apply(locales).offeredAs(Tag.of(tag)) != null;
  }
}
