package dev.phrasebook.spring.editor;

import dev.phrasebook.Overrides;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;

/**
 * A draft that is not stored, and what stands in its way.
 *
 * @param entry what the row holds by now
 * @param status what a request to save it is answered with
 * @param faults what has to be mended
 * @param warnings what the person may accept
 */
record Unsaved(
    Draft draft,
    Overrides.Entry entry,
    HttpStatusCode status,
    List<String> faults,
    List<String> warnings) {
  /** By its number, because Spring 6 and 7 name it differently. */
  static final HttpStatusCode UNPROCESSABLE = HttpStatusCode.valueOf(422);

  boolean isConflict() {
    return status.isSameCodeAs(HttpStatus.CONFLICT);
  }

  /** The name of the checkbox that accepts just these warnings, and replacing just this text. */
  String consent() {
    return "accept:" + Draft.digest(draft.row() + Draft.digest(entry.texts()) + warnings);
  }

  Unsaved refused(HttpStatusCode otherStatus, String fault) {
    return new Unsaved(draft, entry, otherStatus, List.of(fault), List.of());
  }
}
