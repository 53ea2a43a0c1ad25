package dev.phrasebook.cli.convert;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.phrasebook.cli.io.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A JSON value that knows its place.
 *
 * @param name its name in an object, or its index in an array
 * @param token what it starts with
 * @param text a scalar's text, else empty
 */
record Json(String place, String name, JsonToken token, String text, List<Json> members) {
  /** Gson tells its line only in this way. */
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");

  /** Reads a file that holds one object. */
  static Json read(InputFile file) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(file.text()));
    reader.setStrictness(Strictness.STRICT);
    try {
      Json root = read(reader, "", file);
      if (reader.peek() != JsonToken.END_DOCUMENT || !root.isObject()) {
        throw file.error(1, "A file of messages holds one JSON object.");
      }
      return root;
    } catch (MalformedJsonException | EOFException e) {
      throw file.error(
          line(reader),
          "This is not valid JSON. Look for a comment, or a comma, quote or brace too many or too few.");
    }
  }

  private static Json read(JsonReader reader, String name, InputFile file) throws IOException {
    JsonToken token = reader.peek();
    String place = file.name() + ":" + line(reader);
    String text = "";
    List<Json> members = new ArrayList<>();
    switch (token) {
      case BEGIN_OBJECT -> {
        reader.beginObject();
        while (reader.hasNext()) {
          members.add(read(reader, reader.nextName(), file));
        }
        reader.endObject();
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        while (reader.hasNext()) {
          members.add(read(reader, String.valueOf(members.size()), file));
        }
        reader.endArray();
      }
      case NULL -> reader.nextNull();
      case BOOLEAN -> text = String.valueOf(reader.nextBoolean());
      default -> text = reader.nextString();
    }
    return new Json(place, name, token, text, members);
  }

  private static int line(JsonReader reader) {
    Matcher line = LINE.matcher(reader.toString());
    return line.find() ? Integer.parseInt(line.group(1)) : 1;
  }

  boolean isObject() {
    return token == JsonToken.BEGIN_OBJECT;
  }

  boolean isText() {
    return token == JsonToken.STRING || token == JsonToken.NUMBER || token == JsonToken.BOOLEAN;
  }

  /** Extractors and translation services write an empty text for what is not translated yet. */
  boolean isUntranslated(TextOrigin at, Drafts drafts) {
    return text.isEmpty() && !at.locale().equals(drafts.defaultLocale());
  }

  boolean isListOfTexts() {
    return token == JsonToken.BEGIN_ARRAY
        && !members.isEmpty()
        && members.stream().allMatch(Json::isText);
  }

  Optional<Json> member(String wanted) {
    return members.stream().filter(member -> member.name.equals(wanted)).findFirst();
  }

  /** A member's text, or empty. */
  String textOf(String wanted) {
    return member(wanted).map(Json::text).orElse("");
  }
}
