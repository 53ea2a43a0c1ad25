package dev.phrasebook.cli.io;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Makes Ctrl-C and SIGTERM wait until it is closed. */
final class ShutdownDelay implements AutoCloseable {
  private final Semaphore closed = new Semaphore(0);
  private final Thread hook = new Thread(closed::acquireUninterruptibly, "phrasebook-writing");

  ShutdownDelay() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      throw new IOException("Stopped before any file was changed.", stopping);
    }
  }

  /** Whether the JVM waits to end. */
  boolean isStopping() {
    return hook.isAlive();
  }

  @Override
  public void close() {
    closed.release();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      // The hook has been released, and ends with the JVM.
    }
  }
}
