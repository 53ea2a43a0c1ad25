package dev.phrasebook.spring;

import static org.springframework.aot.hint.ExecutableMode.INVOKE;

import dev.phrasebook.internal.catalog.CatalogFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.bind.BindableRuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** Tells a native image what the starter and its stores reflect on and read, in any application. */
final class StarterHints implements RuntimeHintsRegistrar {
  /** Only their presence is asked. */
  private static final List<String> PROBED =
      List.of(
          "dev.phrasebook.reload.FolderBackend",
          "jakarta.validation.ConstraintViolation",
          "org.apache.catalina.WebResourceRoot",
          "org.eclipse.jetty.server.Server",
          "org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext",
          "org.springframework.jdbc.datasource.DataSourceUtils");

  /** Those of Spring Boot 3.5 and of 4. */
  private static final List<String> SERVER_FACTORIES =
      List.of(
          "org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory",
          "org.springframework.boot.tomcat.TomcatWebServerFactory",
          "org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory",
          "org.springframework.boot.web.embedded.jetty.JettyServletWebServerFactory",
          "org.springframework.boot.jetty.JettyWebServerFactory",
          "org.springframework.boot.jetty.servlet.JettyServletWebServerFactory",
          "org.springframework.boot.web.embedded.undertow.UndertowServletWebServerFactory");

  /** The path prefix gives the factories proxies of these. */
  private static final List<String> SERVER_CUSTOMIZERS =
      List.of(
          "org.springframework.boot.web.embedded.jetty.JettyServerCustomizer",
          "org.springframework.boot.jetty.JettyServerCustomizer",
          "org.springframework.boot.web.embedded.undertow.UndertowDeploymentInfoCustomizer");

  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    hints
        .resources()
        .registerPattern("*" + CatalogFormat.EXTENSION)
        .registerPattern("**/*" + CatalogFormat.EXTENSION)
        .registerPattern("dev/phrasebook/spring/editor/*.html")
        .registerPattern("dev/phrasebook/spring/editor/*.css")
        .registerPattern("dev/phrasebook/spring/editor/*.js")
        .registerPattern("dev/phrasebook/jdbc/*.sql");
    BindableRuntimeHintsRegistrar.forTypes(MessageSourceProperties.class).registerHints(hints);

    ReflectionHints reflection = hints.reflection();
    PROBED.forEach(name -> reflection.registerTypeIfPresent(loader, name));
    for (String factory : SERVER_FACTORIES) {
      reflection.registerTypeIfPresent(loader, factory, MemberCategory.INVOKE_PUBLIC_METHODS);
    }
    SERVER_CUSTOMIZERS.stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .forEach(name -> hints.proxies().registerJdkProxy(TypeReference.of(name)));
    reflection
        .registerTypeIfPresent(
            loader,
            "org.springframework.security.web.authentication.logout.LogoutFilter",
            MemberCategory.INVOKE_DECLARED_METHODS)
        .registerTypeIfPresent(
            loader,
            "redis.clients.jedis.UnifiedJedis",
            type -> type.withMethod("pipelined", List.of(), INVOKE))
        .registerType(
            TypeReference.of(Violations.PARAMETER_ERROR),
            type -> type.withMethod(Violations.GETTER, List.of(), INVOKE))
        .registerType(
            TypeReference.of(
                "org.springframework.validation.beanvalidation.LocalValidatorFactoryBean"),
            type -> type.withField(ValidatorPostProcessor.INITIALIZER));
    editorModel(loader)
        .flatMap(type -> Stream.of(type.getRecordComponents()))
        .forEach(component -> reflection.registerMethod(component.getAccessor(), INVOKE));
  }

  /** The records whose accessors Mustache calls. */
  private static Stream<Class<?>> editorModel(@Nullable ClassLoader loader) {
    if (!ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)) {
      return Stream.empty();
    }
    return Stream.of("EditorPage", "HistoryView", "RowView")
        .map(name -> ClassUtils.resolveClassName("dev.phrasebook.spring.editor." + name, loader))
        .flatMap(type -> Stream.of(type.getNestMembers()))
        .filter(Class::isRecord);
  }
}
