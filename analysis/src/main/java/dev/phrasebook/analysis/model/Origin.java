package dev.phrasebook.analysis.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where an entry was written.
 *
 * @param source the file
 * @param gap the end of whatever precedes the key, so that only comments lie between
 * @param key the start of the key
 * @param start the start of the value
 * @param end the end of the value
 */
public record Origin(Source source, int gap, int key, int start, int end) {
  /** The start of a comment that is a declaration rather than prose. */
  public static final Pattern DECLARATION =
      Pattern.compile("@(?:args|select|format|ordinal|positions)\\b");

  /** A comment line, without its {@code #}; a blank line has no text. */
  public record Comment(Place place, String text, boolean blankLine) {}

  /** The place of the key. */
  public Place keyPlace() {
    return new Place(source, key);
  }

  /** The place of some characters in the value, or of the value itself if they are not found. */
  public Place valuePlace(String culprit) {
    return new Place(
        source, start + Math.max(0, source.text().substring(start, end).indexOf(culprit)));
  }

  /** The comments and blank lines above the key, from top to bottom. */
  public List<Comment> comments() {
    if (gap >= key || source.text().substring(gap, key).indexOf('#') < 0) {
      return List.of();
    }
    List<Comment> comments = new ArrayList<>();
    for (int at = source.lineStart(key); at > 0 && source.lineStart(at - 1) >= gap; ) {
      at = source.lineStart(at - 1);
      String line = source.text().substring(at, source.lineEnd(at));
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        break;
      }
      Place place = new Place(source, at + Math.max(0, line.indexOf('#')));
      comments.add(
          new Comment(place, line.strip().replaceFirst("^#+", "").strip(), line.isBlank()));
    }
    Collections.reverse(comments);
    return comments;
  }

  /** The comment straight above the key, without declarations; empty if there is none. */
  public String note() {
    List<String> lines = new ArrayList<>();
    for (Comment comment : comments()) {
      if (comment.blankLine()) {
        lines.clear();
      } else if (!DECLARATION.matcher(comment.text()).lookingAt()) {
        lines.add(comment.text());
      }
    }
    return String.join("\n", lines).strip();
  }
}
