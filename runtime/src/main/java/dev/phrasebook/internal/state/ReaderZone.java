package dev.phrasebook.internal.state;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A stretch of one thread's work in which instants are shown in one time zone. */
public final class ReaderZone implements AutoCloseable {
  private static final ZoneId UTC = ZoneId.ofOffset("UTC", ZoneOffset.UTC);
  private static final ThreadLocal<@Nullable ZoneId> BOUND = new ThreadLocal<>();

  private final @Nullable ZoneId before = BOUND.get();
  private final @Nullable Runnable undoInHost;

  private ReaderZone(@Nullable Runnable undoInHost) {
    this.undoInHost = undoInHost;
  }

  /** The thread's zone, else the framework's default, else UTC. */
  public static ZoneId current() {
    ZoneId zone = ofThread();
    LocaleHost host = LocaleScope.host();
    if (zone == null && host != null) {
      zone = host.defaultZone();
    }
    return zone != null ? zone : UTC;
  }

  /** The zone that is bound to this thread, without any default. */
  public static @Nullable ZoneId ofThread() {
    // The host knows each of our bindings, and the application may have made a later one there.
    LocaleHost host = LocaleScope.host();
    ZoneId zone = host == null ? null : host.threadZone();
    return zone != null ? zone : BOUND.get();
  }

  /** Binds a zone to this thread, or none, until the result is closed. */
  public static ReaderZone open(@Nullable ZoneId zone) {
    LocaleHost host = LocaleScope.host();
    ReaderZone scope = new ReaderZone(host == null ? null : host.bindZone(zone));
    BOUND.set(zone);
    return scope;
  }

  @Override
  public void close() {
    BOUND.set(before);
    if (undoInHost != null) {
      undoInHost.run();
    }
  }
}
