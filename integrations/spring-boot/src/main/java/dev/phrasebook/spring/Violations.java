package dev.phrasebook.spring;

import jakarta.validation.ConstraintViolation;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.ObjectError;

/** Finds the constraint behind one of Spring's errors. */
final class Violations {
  /** What method validation gives for a parameter. The class is private, and its getter public. */
  static final String PARAMETER_ERROR =
      "org.springframework.validation.beanvalidation.MethodValidationAdapter$ViolationMessageSourceResolvable";

  static final String GETTER = "getViolation";

  private Violations() {}

  /** Returns null for an error that no constraint has caused, such as {@code typeMismatch}. */
  static @Nullable Constraint behind(MessageSourceResolvable error) {
    return source(error) instanceof ConstraintViolation<?> violation
        ? Constraint.of(
            violation.getConstraintDescriptor().getAttributes(), violation.getInvalidValue())
        : null;
  }

  private static @Nullable Object source(MessageSourceResolvable error) {
    if (error instanceof ObjectError bound) {
      return bound.contains(ConstraintViolation.class)
          ? bound.unwrap(ConstraintViolation.class)
          : null;
    }
    Method getter =
        error.getClass().getName().equals(PARAMETER_ERROR)
            ? ReflectionUtils.findMethod(error.getClass(), GETTER)
            : null;
    if (getter == null) {
      return null;
    }
    ReflectionUtils.makeAccessible(getter);
    return ReflectionUtils.invokeMethod(getter, error);
  }
}
