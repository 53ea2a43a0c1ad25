package dev.phrasebook.spring.locale;

import static org.springframework.web.servlet.DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Optional;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.web.servlet.config.annotation.DelegatingWebMvcConfiguration;

/**
 * Puts the sources before the application's {@code LocaleResolver}, if it asked for both. That
 * takes a proxy, since views get their locale from that very bean. Otherwise the bean is untouched.
 */
final class OwnLocaleResolver implements BeanPostProcessor {
  private final ConfigurableListableBeanFactory beans;

  OwnLocaleResolver(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** Whether the application chose a resolver, by a bean or by Boot's properties. */
  static boolean existsIn(ConfigurableListableBeanFactory beans) {
    return !beans.containsBean(LOCALE_RESOLVER_BEAN_NAME)
        || !(beans.isTypeMatch(LOCALE_RESOLVER_BEAN_NAME, SourcesLocaleResolver.class)
            || comesWithEnableWebMvc(beans));
  }

  private static boolean comesWithEnableWebMvc(ConfigurableListableBeanFactory beans) {
    return beans.containsBeanDefinition(LOCALE_RESOLVER_BEAN_NAME)
        && DelegatingWebMvcConfiguration.class
            .getName()
            .equals(beans.getBeanDefinition(LOCALE_RESOLVER_BEAN_NAME).getFactoryBeanName());
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (!name.equals(LOCALE_RESOLVER_BEAN_NAME) || bean instanceof SourcesLocaleResolver) {
      return bean;
    }
    LocaleSources sources = beans.getBean(LocaleSources.class);
    if (comesWithEnableWebMvc(beans)) {
      return new SourcesLocaleResolver(sources);
    }
    if (!sources.areUsed()) {
      return bean;
    }
    ProxyFactory proxy = new ProxyFactory(bean);
    proxy.setProxyTargetClass(!Modifier.isFinal(bean.getClass().getModifiers()));
    proxy.addAdvice((MethodInterceptor) call -> askSourcesFirst(call, sources));
    return proxy.getProxy(beans.getBeanClassLoader());
  }

  private static @Nullable Object askSourcesFirst(MethodInvocation call, LocaleSources sources)
      throws Throwable {
    String method = call.getMethod().getName();
    boolean wantsContext = method.equals("resolveLocaleContext");
    Optional<Locale> chosen =
        (wantsContext || method.equals("resolveLocale"))
                && call.getArguments().length == 1
                && call.getArguments()[0] instanceof HttpServletRequest request
            ? sources.localeOf(request)
            : Optional.empty();
    if (chosen.isEmpty()) {
      return call.proceed();
    }
    return wantsContext
        ? new SimpleTimeZoneAwareLocaleContext(
            chosen.get(),
            call.proceed() instanceof TimeZoneAwareLocaleContext own ? own.getTimeZone() : null)
        : chosen.get();
  }
}
