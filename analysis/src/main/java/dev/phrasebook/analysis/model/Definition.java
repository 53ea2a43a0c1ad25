package dev.phrasebook.analysis.model;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.message.Message;

/** A parsed message, with the entry that it came from. */
public record Definition(Message message, Entry entry) {
  /** The comment above its key, which is meant for translators; empty if there is none. */
  public String note() {
    return entry.origin().note();
  }

  /** Returns the place of some characters in one form; for the whole of a mapping, its key. */
  public Place place(String form, String culprit) {
    Entry part = requireNonNullElse(entry.find(form), entry);
    return part instanceof Entry.Group
        ? part.origin().keyPlace()
        : part.origin().valuePlace(culprit);
  }
}
