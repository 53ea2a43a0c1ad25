package dev.phrasebook.analysis.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Ruby writes a string as Base64 when it does not know the string's encoding. */
final class BinaryScalars {
  private BinaryScalars() {}

  /** Returns a scalar's text, decoded if its tag is {@code !binary} or {@code !!binary}. */
  static String textOf(ScalarEvent scalar, Source source) throws UnreadableFile {
    if (!"!binary".equals(scalar.getTag()) && !"tag:yaml.org,2002:binary".equals(scalar.getTag())) {
      return scalar.getValue();
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(scalar.getValue().replaceAll("\\s", ""));
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IllegalArgumentException e) {
      throw new UnreadableFile(
          Check.SYNTAX,
          source,
          scalar.getStartMark().getIndex(),
          "This value is marked as binary, but is not Base64. Delete the tag, and write the text itself.");
    } catch (CharacterCodingException e) {
      throw new UnreadableFile(
          Check.ENCODING,
          source,
          scalar.getStartMark().getIndex(),
          "The bytes of this binary value are not UTF-8. Delete the tag, and write the text itself.");
    }
  }
}
