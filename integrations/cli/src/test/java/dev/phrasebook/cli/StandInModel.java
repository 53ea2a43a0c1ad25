package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/**
 * A chat service on loopback. Unless told otherwise, it puts the locale in front of each source.
 */
final class StandInModel implements AutoCloseable {
  record Request(int number, String path, String authorization, JsonObject body) {
    private String message(int index) {
      JsonArray messages = body.getAsJsonArray("messages");
      return messages.get(index).getAsJsonObject().get("content").getAsString();
    }

    String instructions() {
      return message(0);
    }

    JsonObject job() {
      return JsonParser.parseString(message(1)).getAsJsonObject();
    }

    Map<String, String> sources() {
      Map<String, String> sources = new LinkedHashMap<>();
      job().getAsJsonArray("texts").asList().stream()
          .map(each -> each.getAsJsonObject())
          .forEach(
              each -> sources.put(each.get("id").getAsString(), each.get("source").getAsString()));
      return sources;
    }

    String answer(UnaryOperator<String> translation) {
      List<Map<String, String>> texts =
          sources().entrySet().stream()
              .map(each -> Map.of("id", each.getKey(), "text", translation.apply(each.getValue())))
              .toList();
      return new Gson().toJson(Map.of("texts", texts));
    }

    String answer() {
      return answer(source -> "[" + job().get("locale").getAsString() + "] " + source);
    }
  }

  record Response(int status, String body, String retryAfter) {
    static Response saying(String content) {
      Object choice = Map.of("message", Map.of("role", "assistant", "content", content));
      return new Response(200, new Gson().toJson(Map.of("choices", List.of(choice))), "0");
    }
  }

  interface Behaviour {
    Response to(Request request) throws InterruptedException;
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  volatile Behaviour behaviour = request -> Response.saying(request.answer());

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  StandInModel() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  String endpoint() {
    return "http://localhost:" + server.getAddress().getPort() + "/v1";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = behaviour.to(record(exchange));
      byte[] bytes = response.body().getBytes(UTF_8);
      exchange.getResponseHeaders().add("Retry-After", response.retryAfter());
      exchange.sendResponseHeaders(response.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Request record(HttpExchange exchange) throws IOException {
    Request request =
        new Request(
            requests.size() + 1,
            exchange.getRequestURI().toString(),
            exchange.getRequestHeaders().getOrDefault("Authorization", List.of("")).get(0),
            JsonParser.parseString(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                .getAsJsonObject());
    requests.add(request);
    return request;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
