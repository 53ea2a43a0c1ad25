package dev.phrasebook.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;

/** Takes the place of the guide's language model, and puts a star before each source. */
final class StandInModel implements AutoCloseable {
  static final String OLLAMA = "http://localhost:11434/v1";

  private static final Gson GSON = new Gson();

  private record Message(String content) {}

  private record Request(List<Message> messages) {}

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  StandInModel() throws IOException {
    server.createContext("/", StandInModel::answer);
    server.start();
  }

  String endpoint() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  private static void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      String question = GSON.fromJson(body, Request.class).messages().get(1).content();
      JsonObject job = GSON.fromJson(question, JsonObject.class);
      for (JsonElement each : job.getAsJsonArray("texts")) {
        JsonObject text = each.getAsJsonObject();
        text.addProperty("text", "* " + text.get("source").getAsString());
      }
      Object choice = Map.of("message", new Message(job.toString()));
      exchange.sendResponseHeaders(200, 0);
      exchange
          .getResponseBody()
          .write(GSON.toJson(Map.of("choices", List.of(choice))).getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
