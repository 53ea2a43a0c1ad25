package dev.phrasebook.spring.actuate;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/**
 * Makes the health indicator for Spring Boot 3. Its types are in another package than Boot 4's, in
 * an artifact of which a module can compile against one version only, so they are reached by name.
 */
final class Boot3HealthIndicator implements FactoryBean<Object> {
  static final String INDICATOR = "org.springframework.boot.actuate.health.HealthIndicator";
  private static final String HEALTH = "org.springframework.boot.actuate.health.Health";

  private final Supplier<Map<String, Object>> details;

  Boot3HealthIndicator(Supplier<Map<String, Object>> details) {
    this.details = details;
  }

  @Override
  public Class<?> getObjectType() {
    return load(INDICATOR);
  }

  @Override
  public Object getObject() {
    Class<?> type = getObjectType();
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::answer);
  }

  private Object answer(Object proxy, Method method, Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "health" -> up();
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> "phrasebookHealthIndicator";
      default -> InvocationHandler.invokeDefault(proxy, method, arguments);
    };
  }

  /** Does {@code Health.up().withDetails(details).build()}. */
  private Object up() throws ReflectiveOperationException {
    Object builder = load(HEALTH).getMethod("up").invoke(null);
    builder.getClass().getMethod("withDetails", Map.class).invoke(builder, details.get());
    return builder.getClass().getMethod("build").invoke(builder);
  }

  private static Class<?> load(String name) {
    return ClassUtils.resolveClassName(name, Boot3HealthIndicator.class.getClassLoader());
  }

  /** Decides as Boot's {@code ConditionalOnEnabledHealthIndicator} does. */
  static final class Enabled implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      Environment properties = context.getEnvironment();
      return properties.getProperty(
          "management.health.phrasebook.enabled",
          Boolean.class,
          properties.getProperty("management.health.defaults.enabled", Boolean.class, true));
    }
  }

  static final class Hints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
      hints.proxies().registerJdkProxy(TypeReference.of(INDICATOR));
      for (String type : new String[] {INDICATOR, HEALTH, HEALTH + "$Builder"}) {
        hints
            .reflection()
            .registerType(TypeReference.of(type), MemberCategory.INVOKE_PUBLIC_METHODS);
      }
    }
  }
}
