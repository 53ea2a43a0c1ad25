package dev.phrasebook.cli.machine;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A service that speaks OpenAI's protocol for chat completions. Threads may share it. */
public final class ChatService {
  private static final int ATTEMPTS = 4;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final int SHOWN_CHARACTERS = 300;
  private static final Gson GSON = new Gson();

  private record Message(String role, @Nullable String content) {}

  private record Choice(@Nullable Message message) {}

  private record Completion(@Nullable List<@Nullable Choice> choices) {}

  /**
   * The service refuses what one request says, perhaps for its length or by a filter of content.
   */
  static final class Rejection extends IOException {
    private static final long serialVersionUID = 1;

    private Rejection(String message) {
      super(message);
    }
  }

  /** An attempt has failed, and a later one may succeed. */
  private static final class Setback extends Exception {
    private static final long serialVersionUID = 1;

    private final @Nullable Duration retryAfter;

    Setback(String message, @Nullable Duration retryAfter) {
      super(message);
      this.retryAfter = retryAfter;
    }
  }

  static {
    // Has the client send a POST again at once if the server has closed a connection of its pool.
    System.setProperty("jdk.httpclient.enableAllMethodRetry", "true");
  }

  /** Some local servers lose the body of a request that offers HTTP/2. */
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  private final URI address;
  private final String model;
  private final String apiKey;
  private final Duration timeLimit;

  /** No request goes out before then, since a limit on the rate counts them all. */
  private Instant notBefore = Instant.EPOCH;

  /**
   * Prepares requests, and sends nothing.
   *
   * @param endpoint the address that {@code /chat/completions} follows
   * @param apiKey empty if the service needs none
   * @param timeLimit for one whole answer
   */
  public ChatService(URI endpoint, String model, String apiKey, Duration timeLimit) {
    String path = endpoint.getRawPath().replaceFirst("(/chat/completions)?/*$", "");
    String query = endpoint.getRawQuery() == null ? "" : "?" + endpoint.getRawQuery();
    this.address = endpoint.resolve(path + "/chat/completions" + query);
    this.model = model;
    this.apiKey = apiKey;
    this.timeLimit = timeLimit;
  }

  /**
   * Returns the model's answer, which is empty if it gave none.
   *
   * @throws IOException if the service refuses or keeps failing, with a message that lacks the key
   */
  String complete(String instructions, String question) throws IOException, InterruptedException {
    HttpRequest request = request(instructions, question);
    for (int attempt = 1; ; attempt++) {
      Thread.sleep(millisToWait());
      try {
        return content(send(request));
      } catch (Setback e) {
        Duration wait =
            e.retryAfter != null ? e.retryAfter : Duration.ofSeconds(1L << (attempt - 1));
        if (wait.compareTo(LONGEST_WAIT) > 0) {
          throw failure(e.getMessage() + " It asks to wait " + wait.toMinutes() + " minutes.");
        } else if (attempt == ATTEMPTS) {
          throw failure(e.getMessage() + " It was tried " + ATTEMPTS + " times.");
        }
        holdBack(wait);
      }
    }
  }

  /** Sets no temperature or limit of tokens, which some models refuse and others name otherwise. */
  private HttpRequest request(String instructions, String question) {
    Map<String, Object> body =
        Map.of(
            "model", model,
            "response_format", Map.of("type", "json_object"),
            "messages",
                List.of(new Message("system", instructions), new Message("user", question)));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(GSON.toJson(body)));
    return (apiKey.isEmpty() ? request : request.header("Authorization", "Bearer " + apiKey))
        .build();
  }

  /** A request's own timeout ends with the headers, so the limit is on the future. */
  private HttpResponse<String> send(HttpRequest request) throws Setback, InterruptedException {
    Future<HttpResponse<String>> response =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofString());
    try {
      return response.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new Setback(
          "gave no answer within the --timeout of " + timeLimit.toSeconds() + " s.", null);
    } catch (ExecutionException e) {
      boolean unreachable = e.getCause() instanceof ConnectException;
      throw new Setback(unreachable ? "cannot be reached." : "failed: " + e.getCause() + ".", null);
    } finally {
      response.cancel(true);
    }
  }

  private String content(HttpResponse<String> response) throws Setback, IOException {
    int status = response.statusCode();
    if (status != 200) {
      String message = "answered " + status + ": " + excerpt(response.body());
      if (status == 408 || status == 429 || status >= 500) {
        throw new Setback(
            message,
            response.headers().firstValue("Retry-After").flatMap(ChatService::delay).orElse(null));
      }
      if (status == 400 || status == 413 || status == 422) {
        throw new Rejection(name() + " " + message);
      }
      boolean needsKey = status == 401 && apiKey.isEmpty();
      throw failure(message + (needsKey ? " Set PHRASEBOOK_API_KEY." : ""));
    }
    try {
      return Optional.ofNullable(GSON.fromJson(response.body(), Completion.class))
          .map(Completion::choices)
          .filter(choices -> !choices.isEmpty())
          .map(choices -> choices.get(0))
          .map(Choice::message)
          .map(Message::content)
          .orElse("");
    } catch (JsonParseException e) {
      return "";
    }
  }

  /** The header has a number of seconds, or a date. */
  private static Optional<Duration> delay(String header) {
    try {
      return Optional.of(
          header.matches("\\d{1,9}")
              ? Duration.ofSeconds(Long.parseLong(header))
              : Duration.between(Instant.now(), RFC_1123_DATE_TIME.parse(header, Instant::from)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private synchronized void holdBack(Duration wait) {
    Instant end = Instant.now().plus(wait);
    notBefore = end.isAfter(notBefore) ? end : notBefore;
  }

  private synchronized long millisToWait() {
    return Math.max(0, Duration.between(Instant.now(), notBefore).toMillis());
  }

  /** Services quote a wrong key in their errors. */
  private String excerpt(String body) {
    String line =
        (apiKey.isEmpty() ? body : body.replace(apiKey, "***")).strip().replaceAll("\\s+", " ");
    return line.length() > SHOWN_CHARACTERS ? line.substring(0, SHOWN_CHARACTERS) + "..." : line;
  }

  private IOException failure(String what) {
    return new IOException(name() + " " + what);
  }

  /** Leaves out the address's user and query, which may be secrets too. */
  private String name() {
    String port = address.getPort() < 0 ? "" : ":" + address.getPort();
    return address.getHost() + port + address.getRawPath();
  }
}
