package dev.phrasebook.internal.call;

import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.state.CatalogState;
import org.jspecify.annotations.Nullable;

/** The locale that a caller asked for. Values are shown in it, whichever locale has the text. */
public final class RequestedLocale {
  private final Tag tag;
  private final CatalogState<?> state;

  /** Threads may race to set it, which is harmless: any of their values is as good. */
  private @Nullable LocaleData data;

  /** Reads nothing yet, since most programs never format a value. */
  public RequestedLocale(Tag tag, CatalogState<?> state) {
    this.tag = tag;
    this.state = state;
  }

  /** The locale. */
  public Tag tag() {
    return tag;
  }

  /** Its formats, which are made anew once the catalogue's state has been replaced. */
  public LocaleData data() {
    LocaleData known = data;
    if (known == null || known.snapshot() != state.snapshot()) {
      known = new LocaleData(state.snapshot(), tag);
      data = known;
    }
    return known;
  }
}
