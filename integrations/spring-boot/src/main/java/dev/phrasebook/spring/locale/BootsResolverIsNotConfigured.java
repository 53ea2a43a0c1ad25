package dev.phrasebook.spring.locale;

import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.StringUtils;

/** Matches unless the application has settings for Spring Boot's own locale resolver. */
final class BootsResolverIsNotConfigured implements Condition {
  @Override
  public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
    Environment environment = context.getEnvironment();
    return !StringUtils.hasText(environment.getProperty("spring.web.locale"))
        && !StringUtils.hasText(environment.getProperty("spring.web.locale-resolver"));
  }
}
