package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Spring Boot's factory of an embedded server. It is used by the names of its public properties,
 * since the factories and their customizers are in other packages in each major version.
 */
final class ServerFactory {
  private final BeanWrapper factory;

  ServerFactory(Object factory) {
    this.factory = PropertyAccessorFactory.forBeanPropertyAccess(factory);
  }

  boolean has(String property) {
    return factory.isReadableProperty(property) && factory.isWritableProperty(property);
  }

  void addFirst(String property, Object element) {
    change(property, elements -> elements.add(0, element));
  }

  void addLast(String property, Object element) {
    change(property, elements -> elements.add(element));
  }

  /** Turns an action into the kind of customizer that a property holds. */
  <T> Object customizer(String property, Class<T> subject, Consumer<T> action) {
    TypeDescriptor collection = requireNonNull(factory.getPropertyTypeDescriptor(property));
    Class<?> type = requireNonNull(collection.getElementTypeDescriptor()).getType();
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(action, arguments);
          }
          action.accept(subject.cast(arguments[0]));
          return null;
        });
  }

  private void change(String property, Consumer<List<Object>> change) {
    List<Object> elements =
        new ArrayList<>((Collection<?>) requireNonNull(factory.getPropertyValue(property)));
    change.accept(elements);
    factory.setPropertyValue(property, elements);
  }
}
