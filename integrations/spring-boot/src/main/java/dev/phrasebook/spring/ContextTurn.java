package dev.phrasebook.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.SmartLifecycle;

/**
 * A context's place among those that are open, as in a test suite's cache. A catalogue has one
 * chain of backends for the whole process, so contexts take turns: the latest to start has its
 * chain followed, and when it closes, the one before gets back what it had.
 *
 * <p>As a post-processor it takes its place before any of the application's beans can call {@code
 * use}, and gives it up even if the start fails.
 */
final class ContextTurn implements BeanFactoryPostProcessor, SmartLifecycle, DisposableBean {
  /** The latest comes last. Its lock guards every turn's {@link #backends} too. */
  private static final List<ContextTurn> OPEN = new ArrayList<>();

  /** Null until the context has its catalogue, which may be any until then. */
  private @Nullable ContextBackends backends;

  private volatile boolean running;

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    reorder(() -> OPEN.add(this));
  }

  /** Follows the context's backends, and waits for their texts. */
  void begin(ContextBackends next) {
    CompletableFuture<?> loaded;
    synchronized (OPEN) {
      loaded = next.start(latestOnCatalogOf(next));
      backends = next;
      OPEN.remove(this);
      OPEN.add(this);
    }
    loaded.join();
  }

  /** Spring's test cache stops a context that it sets aside, and starts it for its next test. */
  @Override
  public void start() {
    running = true;
    reorder(
        () -> {
          if (OPEN.remove(this)) {
            OPEN.add(this);
          }
        });
  }

  @Override
  public void stop() {
    running = false;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  /** Before the application's beans start. */
  @Override
  public int getPhase() {
    return Integer.MIN_VALUE;
  }

  @Override
  public void destroy() {
    reorder(
        () -> {
          if (OPEN.remove(this) && backends != null && latestOnCatalogOf(backends) == null) {
            backends.end();
          }
        });
  }

  /** Changes the order, and waits for the texts of each context whose turn has come again. */
  private static void reorder(Runnable change) {
    List<CompletableFuture<?>> loads = new ArrayList<>();
    synchronized (OPEN) {
      List<ContextBackends> before = inTurn();
      before.forEach(ContextBackends::save);
      change.run();
      for (ContextBackends each : inTurn()) {
        if (!before.contains(each)) {
          loads.add(each.restore());
        }
      }
    }
    loads.forEach(CompletableFuture::join);
  }

  /** The latest context of each catalogue, unless a later one is still making its beans. */
  private static List<ContextBackends> inTurn() {
    List<ContextBackends> latest = new ArrayList<>();
    for (ContextTurn turn : OPEN) {
      ContextBackends backends = turn.backends;
      if (backends == null) {
        latest.clear();
      } else {
        latest.removeIf(backends::sharesCatalogWith);
        latest.add(backends);
      }
    }
    return latest;
  }

  private static @Nullable ContextBackends latestOnCatalogOf(ContextBackends other) {
    return OPEN.stream()
        .map(turn -> turn.backends)
        .filter(Objects::nonNull)
        .filter(other::sharesCatalogWith)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }
}
