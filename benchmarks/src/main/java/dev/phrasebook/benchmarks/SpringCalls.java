package dev.phrasebook.benchmarks;

import dev.phrasebook.spring.PhrasebookAutoConfiguration;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.env.MapPropertySource;

/** {@code getMessage} in a converted application, beside the bundle that it had before. */
@State(Scope.Thread)
public class SpringCalls {
  private final MessageSource starter = starter();
  private final ResourceBundleMessageSource springs = new ResourceBundleMessageSource();
  private Locale locale = Locale.GERMAN;
  private Object[] arguments = {"Carla", 1_234_567};

  private static MessageSource starter() {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    context
        .getEnvironment()
        .getPropertySources()
        .addFirst(
            new MapPropertySource(
                "benchmark", Map.of("phrasebook.messages", Messages.class.getName())));
    context.register(PhrasebookAutoConfiguration.class);
    context.refresh();
    return context.getBean("messageSource", MessageSource.class);
  }

  /** Checks that both sides give the same text. */
  @Setup
  public void check() {
    springs.setBasename("peer");
    TypedCalls.same(getMessage(), getMessagePeer());
  }

  @Benchmark
  public String getMessage() {
    return starter.getMessage("points", arguments, locale);
  }

  @Benchmark
  public String getMessagePeer() {
    return springs.getMessage("points", arguments, locale);
  }
}
