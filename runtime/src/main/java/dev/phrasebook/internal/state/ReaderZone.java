package dev.phrasebook.internal.state;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The time zone in which a thread shows instants. */
public final class ReaderZone {
  private static final ZoneId UTC = ZoneId.ofOffset("UTC", ZoneOffset.UTC);
  private static final ThreadLocal<@Nullable ZoneId> BOUND = new ThreadLocal<>();

  private ReaderZone() {}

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

  /** Binds a zone to this thread, or none, and returns what undoes that. */
  public static Runnable bind(@Nullable ZoneId zone) {
    LocaleHost host = LocaleScope.host();
    Runnable undoInHost = host == null ? null : host.bindZone(zone);
    ZoneId before = BOUND.get();
    BOUND.set(zone);
    return () -> {
      BOUND.set(before);
      if (undoInHost != null) {
        undoInHost.run();
      }
    };
  }
}
