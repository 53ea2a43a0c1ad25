package dev.phrasebook.api;

import dev.phrasebook.I18n;
import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Records what the problem handler hears during a test. */
final class Problems implements BeforeEachCallback, AfterEachCallback {
  final List<Problem> heard = new CopyOnWriteArrayList<>();

  @Override
  public void beforeEach(ExtensionContext context) {
    I18n.setProblemHandler(
        problem -> {
          heard.add(problem);
          return Optional.empty();
        });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    I18n.setProblemHandler(ProblemHandler.logging());
  }

  List<String> faults() {
    return heard.stream().filter(Problem::isFault).map(Problem::toString).toList();
  }
}
