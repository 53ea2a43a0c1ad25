package dev.phrasebook.spring.editor;

import dev.phrasebook.Translator;
import dev.phrasebook.spring.BackendsAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * Serves the editor if {@code phrasebook.editor.enabled} is set, and only behind an access rule.
 */
@AutoConfiguration(after = BackendsAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBooleanProperty("phrasebook.editor.enabled")
public final class EditorAutoConfiguration {
  EditorAutoConfiguration() {}

  /** After the request's encoding is set, and before any filter that reads a parameter. */
  @Bean
  FilterRegistrationBean<FormLimitFilter> phrasebookFormLimitFilter(Translator translator) {
    FilterRegistrationBean<FormLimitFilter> registration =
        new FilterRegistrationBean<>(new FormLimitFilter(translator.locales()));
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 100);
    return registration;
  }

  /** Around Spring Security, and inside Spring Session. */
  @Bean
  FilterRegistrationBean<SignInFilter> phrasebookSignInFilter(Translator translator) {
    FilterRegistrationBean<SignInFilter> registration =
        new FilterRegistrationBean<>(new SignInFilter(translator.locales()));
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 101);
    return registration;
  }

  @Bean
  @Lazy(false)
  RouterFunction<ServerResponse> phrasebookEditor(
      Translator translator, ObjectProvider<EditorAccess> rules, ApplicationContext context) {
    Environment environment = context.getEnvironment();
    List<EditorAccess> all = new ArrayList<>(rules.orderedStream().toList());
    String role = environment.getProperty("phrasebook.editor.role", "");
    if (!role.isBlank()) {
      all.add(request -> request.isUserInRole(role));
    }
    Assert.state(
        !all.isEmpty(),
        "The Phrasebook editor is enabled, but has no access rule. Set phrasebook.editor.role, or add an EditorAccess bean.");
    Editor editor =
        new Editor(translator, Paging.of(Binder.get(environment)), new SignOut(context));
    return RouterFunctions.route()
        .GET(Editor.PATH, editor::show)
        .GET(Editor.PATH + "/", editor::show)
        .POST(Editor.PATH, editor::change)
        .GET(Editor.PATH + "/overrides.yml", request -> editor.download())
        .GET(
            Editor.PATH + "/editor.css",
            request ->
                ServerResponse.ok()
                    .contentType(MediaType.valueOf("text/css"))
                    .body(new ClassPathResource("editor.css", Editor.class)))
        .filter(new Guard(request -> all.stream().allMatch(rule -> rule.allows(request))))
        .build();
  }
}
