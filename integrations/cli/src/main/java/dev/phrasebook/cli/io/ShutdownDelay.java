package dev.phrasebook.cli.io;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Makes Ctrl-C and SIGTERM wait until it is closed. One within another leaves that to the outer.
 */
public final class ShutdownDelay implements AutoCloseable {
  private static final ThreadLocal<@Nullable ShutdownDelay> OUTERMOST = new ThreadLocal<>();

  private final Semaphore closed = new Semaphore(0);
  private final Thread hook;

  /**
   * Starts the delay.
   *
   * @param hurry is run on another thread when the JVM begins to wait
   */
  public ShutdownDelay(Runnable hurry) throws IOException {
    hook =
        new Thread(
            () -> {
              hurry.run();
              closed.acquireUninterruptibly();
            },
            "phrasebook-writing");
    if (OUTERMOST.get() != null) {
      return;
    }
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      throw new IOException("Stopped before any file was changed.", stopping);
    }
    OUTERMOST.set(this);
  }

  /** Whether the JVM waits to end. */
  boolean isStopping() {
    return hook.isAlive();
  }

  @Override
  public void close() {
    if (OUTERMOST.get() == this) {
      OUTERMOST.remove();
    }
    closed.release();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      // The hook has been released, and ends with the JVM.
    }
  }
}
