package dev.phrasebook.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.propertyeditors.URIEditor;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.util.StringUtils;

/**
 * Where Redis is: at {@code phrasebook.redis.url}, or else where {@code spring.data.redis} says.
 * Those properties are read by name, because Spring Data Redis need not be present.
 */
record RedisServer(URI uri, Duration connectTimeout, Duration timeout) {
  private static final String SPRING = "spring.data.redis.";
  private static final Duration TIMEOUT = Duration.ofSeconds(1);
  private static final List<String> UNSUPPORTED =
      List.of(
          "sentinel.master",
          "sentinel.nodes",
          "cluster.nodes",
          "masterreplica.nodes",
          "ssl.bundle");

  static RedisServer of(RedisProperties ours, Binder binder) {
    Optional<Duration> timeout = Optional.ofNullable(ours.timeout());
    String url = ours.url();
    if (url != null && !url.isBlank()) {
      return new RedisServer(
          parse(url, "phrasebook.redis.url"), timeout.orElse(TIMEOUT), timeout.orElse(TIMEOUT));
    }
    UNSUPPORTED.forEach(name -> refuse(binder, name));
    return new RedisServer(
        springUri(binder),
        timeout.or(() -> duration(binder, "connect-timeout")).orElse(TIMEOUT),
        timeout.or(() -> duration(binder, "timeout")).orElse(TIMEOUT));
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return "RedisServer";
  }

  private static void refuse(Binder binder, String name) {
    if (!binder.bind(SPRING + name, Bindable.listOf(String.class)).orElseGet(List::of).isEmpty()) {
      throw new IllegalStateException(
          "Phrasebook does not support "
              + SPRING
              + name
              + ". Set phrasebook.redis.url to a single server, or declare a RedisStore bean with a"
              + " Jedis client of your own.");
    }
  }

  private static URI springUri(Binder binder) {
    boolean tls = binder.bind(SPRING + "ssl.enabled", Boolean.class).orElseGet(() -> false);
    Optional<String> url = text(binder, "url");
    if (url.isPresent()) {
      return parse(
          tls ? url.get().replaceFirst("(?i)^\\s*redis:", "rediss:") : url.get(), SPRING + "url");
    }
    String host = text(binder, "host").orElse("localhost").strip();
    String credentials =
        text(binder, "password")
            .map(
                password ->
                    encode(text(binder, "username").orElse("")) + ":" + encode(password) + "@")
            .orElse("");
    return parse(
        (tls ? "rediss://" : "redis://")
            + credentials
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + binder
                .bind(SPRING + "port", Integer.class)
                .map(port -> ":" + port)
                .orElseGet(() -> "")
            + binder
                .bind(SPRING + "database", Integer.class)
                .map(index -> "/" + index)
                .orElseGet(() -> ""),
        SPRING + "host");
  }

  private static URI parse(String url, String property) {
    try {
      return new URI(url.strip());
    } catch (URISyntaxException e) {
      return parseUnencoded(url, property);
    }
  }

  /** Spring's converter lets a password have spaces and the like, but encodes each % again. */
  @SuppressWarnings("UnusedException") // It quotes the password.
  private static URI parseUnencoded(String url, String property) {
    try {
      URIEditor editor = new URIEditor();
      editor.setAsText(url);
      return (URI) requireNonNull(editor.getValue());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          property + " does not give an address like redis://user:password@host:6379/0.");
    }
  }

  private static Optional<String> text(Binder binder, String name) {
    return Optional.ofNullable(binder.bind(SPRING + name, String.class).orElse(null))
        .filter(StringUtils::hasLength);
  }

  /** Zero means no limit to Spring's clients, and a request must not wait for ever. */
  private static Optional<Duration> duration(Binder binder, String name) {
    return Optional.ofNullable(binder.bind(SPRING + name, Duration.class).orElse(null))
        .filter(duration -> !duration.isZero());
  }

  private static String encode(String part) {
    return URLEncoder.encode(part, UTF_8).replace("+", "%20");
  }
}
