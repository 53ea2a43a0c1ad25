package dev.phrasebook.cli.exchange;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A hand-out in JSON, for a script or a language model to fill in. */
public final class Job implements Exchange {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setStrictness(Strictness.STRICT)
          .disableHtmlEscaping()
          .create();

  private static final Gson PRETTY = GSON.newBuilder().setPrettyPrinting().create();

  /** No locale file has these, and a job keeps them even if its syntax is broken. */
  private static final Pattern SIGN =
      Pattern.compile("\"texts\"\\s*:\\s*\\[\\s*\\{|\\A\\s*\\{\\s*\"source_locale\"\\s*:");

  private static final Pattern BEFORE_TEXTS = Pattern.compile("\"texts\"\\s*:\\s*(?=\\[)");

  private record Document(
      @Nullable String sourceLocale,
      @Nullable String locale,
      @Nullable List<@Nullable Text> texts) {}

  /** An outdated translation is the previous text, so that all that is to do has an empty text. */
  private record Text(
      @Nullable String id,
      @Nullable String source,
      @Nullable List<String> notes,
      @Nullable String previousText,
      @Nullable String text,
      @Nullable String stamp) {
    static Text of(Handout.Unit unit, boolean stamped) {
      boolean outdated = unit.mark() == Handout.Mark.OUTDATED && !unit.target().isEmpty();
      return new Text(
          unit.id(),
          unit.source(),
          unit.note().lines().toList(),
          outdated ? unit.target() : null,
          outdated ? "" : unit.target(),
          stamped ? unit.stamp() : null);
    }

    Delivery.ReturnedText returned() {
      return new Delivery.ReturnedText(
          requireNonNullElse(id, ""),
          requireNonNullElse(text, ""),
          source,
          requireNonNullElse(stamp, ""),
          id == null ? "has a text without an id. Put it back." : "");
    }
  }

  /** Whether the text of a JSON file is a job, and no locale file. */
  static boolean isOne(String json) {
    return SIGN.matcher(json).find();
  }

  @Override
  public String write(Handout handout) {
    return PRETTY.toJson(document(handout, true)) + "\n";
  }

  /** Returns a job for a model, without the stamps and the layout that it would be paid to read. */
  public static String compact(Handout handout) {
    return GSON.toJson(document(handout, false));
  }

  private static Document document(Handout handout, boolean stamped) {
    List<@Nullable Text> texts = new ArrayList<>();
    handout.units().forEach(unit -> texts.add(Text.of(unit, stamped)));
    return new Document(handout.source().toString(), handout.target().toString(), texts);
  }

  @Override
  public Delivery read(InputFile file) throws IOException {
    Document job;
    try {
      job = GSON.fromJson(file.text(), Document.class);
    } catch (JsonParseException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      String place =
          String.valueOf(cause.getMessage()).replaceFirst("(?s).*( at line \\d+).*|.*", "$1");
      throw new IOException(
          "%s is not the JSON of a job%s. Look for a comma, quote or brace too many or too few, or a text that is no string."
              .formatted(file.name(), place),
          e);
    }
    if (job == null || job.texts() == null) {
      throw new IOException(file.name() + " has no \"texts\", so it is not a job.");
    }
    List<Delivery.ReturnedText> texts = new ArrayList<>();
    for (Text text : job.texts()) {
      if (text != null) {
        texts.add(text.returned());
      }
    }
    return new Delivery(
        Delivery.tag(requireNonNullElse(job.locale(), "")),
        Delivery.tag(requireNonNullElse(job.sourceLocale(), "")),
        texts,
        List.of());
  }

  /**
   * Returns the texts of a model's answer, up to where it is cut off or broken. Markdown, prose and
   * the drafts of a model that thinks aloud may surround them.
   */
  public static List<Delivery.ReturnedText> salvage(String answer) {
    int start = BEFORE_TEXTS.matcher(answer).results().mapToInt(MatchResult::end).max().orElse(0);
    JsonReader reader = new JsonReader(new StringReader(answer.substring(start)));
    List<Delivery.ReturnedText> texts = new ArrayList<>();
    try {
      reader.beginArray();
      while (reader.hasNext()) {
        Text text = GSON.fromJson(reader, Text.class);
        if (text != null) {
          texts.add(text.returned());
        }
      }
      return texts;
    } catch (IOException | JsonParseException | IllegalStateException brokenFromHere) {
      return texts;
    }
  }

  @Override
  public List<Delivery.ReturnedText> echo(Handout handout) {
    return List.of();
  }
}
