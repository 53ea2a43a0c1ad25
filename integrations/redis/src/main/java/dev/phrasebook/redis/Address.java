package dev.phrasebook.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Protocol;

/** The parts of a Redis URI. {@link URI} itself finds none if the host is like {@code my_redis}. */
record Address(
    HostAndPort server,
    boolean tls,
    @Nullable String user,
    @Nullable String password,
    int database) {
  private static final Pattern FORM =
      Pattern.compile(
          """
          redis(?<tls>s)?://
          (?: (?:(?<user>[^:/]*):)? (?<password>[^/]*) @ )?
          (?<host> \\[[^\\]]+] | [^:@/]+ ) (?: :(?<port>\\d{1,5}) )?
          (?: /(?<database>\\d{1,9})? )?
          """,
          Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

  static Address of(URI uri) {
    Matcher parts =
        FORM.matcher(
            uri.getScheme()
                + "://"
                + requireNonNullElse(uri.getRawAuthority(), "")
                + requireNonNullElse(uri.getRawPath(), ""));
    // An @ further on means that a ? or # in the password has cut the address short.
    if (!parts.matches() || (uri.getRawQuery() + uri.getRawFragment()).contains("@")) {
      throw malformed();
    }
    int port = number(parts.group("port"), Protocol.DEFAULT_PORT);
    if (port == 0 || port > 65_535) {
      throw malformed();
    }
    return new Address(
        new HostAndPort(parts.group("host"), port),
        parts.group("tls") != null,
        decode(parts.group("user")),
        decode(parts.group("password")),
        number(parts.group("database"), Protocol.DEFAULT_DATABASE));
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return server + "/" + database;
  }

  /** Quotes nothing, because any part of a malformed address may be a password. */
  private static IllegalArgumentException malformed() {
    return new IllegalArgumentException(
        "The address of Redis must be like redis://localhost:6379 or"
            + " rediss://user:password@host:6379/0, with the user and password percent-encoded.");
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  private static @Nullable String decode(@Nullable String part) {
    return part == null || part.isEmpty()
        ? null
        : URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }
}
