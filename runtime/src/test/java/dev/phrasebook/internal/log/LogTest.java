package dev.phrasebook.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogTest {
  private final Logger logger = Logger.getLogger("dev.phrasebook");
  private final List<String> lines = new ArrayList<>();

  @BeforeEach
  void listen() {
    logger.setFilter(
        entry -> {
          lines.add(entry.getLevel() + " " + entry.getMessage());
          return false;
        });
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  @Test
  void eachEntryIsOneLine() {
    Log.warning("one\ntwo");
    Log.info("three");

    assertThat(lines).containsExactly("WARNING one two", "INFO three");
  }

  @Test
  void withoutSystemLoggerItWritesToJavaUtilLogging() throws Exception {
    try (WithoutSystemLogger platform = new WithoutSystemLogger()) {
      Class<?> log = platform.loadClass(Log.class.getName());
      log.getMethod("warning", String.class).invoke(null, "one\ntwo");
      log.getMethod("info", String.class).invoke(null, "three");

      assertThat(platform.asked).contains(JavaUtilLog.class.getName());
    }
    assertThat(lines).containsExactly("WARNING one two", "INFO three");
  }

  /** Loads the runtime anew, on a platform like Android. */
  private static final class WithoutSystemLogger extends URLClassLoader {
    final List<String> asked = new ArrayList<>();

    WithoutSystemLogger() {
      super(new URL[] {Log.class.getProtectionDomain().getCodeSource().getLocation()}, null);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      asked.add(name);
      if (name.startsWith("java.lang.System$Logger")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
