package dev.phrasebook.spring.locale;

import dev.phrasebook.internal.state.TaskWrapper;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.Stream;

/**
 * Gives an application's rejection handler the task itself, if that has a type that the handler may
 * look for. Any other task stays wrapped, and so keeps its locale if the handler queues it.
 */
record UnwrappingHandler(RejectedExecutionHandler own) implements RejectedExecutionHandler {
  static void install(ThreadPoolExecutor pool) {
    RejectedExecutionHandler handler = pool.getRejectedExecutionHandler();
    if (!isPlatforms(handler.getClass())) {
      pool.setRejectedExecutionHandler(new UnwrappingHandler(handler));
    }
  }

  @Override
  public void rejectedExecution(Runnable rejected, ThreadPoolExecutor pool) {
    own.rejectedExecution(
        rejected instanceof TaskWrapper wrapper && hasOwnType(wrapper.task())
            ? wrapper.task()
            : rejected,
        pool);
  }

  private static boolean hasOwnType(Runnable task) {
    Class<?> type = task.getClass();
    return Stream.concat(Stream.of(type, type.getSuperclass()), Stream.of(type.getInterfaces()))
        .anyMatch(it -> !it.isHidden() && !it.isAnonymousClass() && !isPlatforms(it));
  }

  private static boolean isPlatforms(Class<?> type) {
    return type.getName().startsWith("java.") || type.getName().startsWith("org.springframework.");
  }
}
