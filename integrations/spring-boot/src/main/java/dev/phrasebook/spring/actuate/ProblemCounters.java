package dev.phrasebook.spring.actuate;

import dev.phrasebook.I18n;
import dev.phrasebook.Problem;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Counts problems by kind. Keys and locales are no tags, because there is no end to them. */
final class ProblemCounters implements MeterBinder, AutoCloseable {
  private final List<Runnable> unbinding = new CopyOnWriteArrayList<>();

  @Override
  public void bindTo(MeterRegistry registry) {
    Map<Problem.Kind, Counter> counters = new EnumMap<>(Problem.Kind.class);
    for (Problem.Kind kind : Problem.Kind.values()) {
      counters.put(
          kind,
          Counter.builder("phrasebook.problems")
              .description("Problems with translated texts")
              .tag("kind", kind.name().toLowerCase(Locale.ROOT))
              .register(registry));
    }
    Consumer<Problem> listener =
        problem -> Objects.requireNonNull(counters.get(problem.kind())).increment();
    I18n.addProblemListener(listener);
    unbinding.add(
        () -> {
          I18n.removeProblemListener(listener);
          counters.values().forEach(registry::remove);
        });
  }

  @Override
  public void close() {
    unbinding.forEach(Runnable::run);
    unbinding.clear();
  }
}
