package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.FormatMethod;
import dev.phrasebook.analysis.model.IcuFormat;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.ValueFormat;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The Java type that each format takes. */
final class FormatTypes {
  private FormatTypes() {}

  /**
   * Returns a parameter with a format, and with its type unless it has a narrower one.
   *
   * @param format null to take the format away
   * @return null if the parameter has a type that the format cannot show
   */
  static @Nullable Parameter apply(
      @Nullable ValueFormat format, Parameter parameter, JavaTypes types) {
    String type = parameter.type();
    if (format == null) {
      return new Parameter(parameter.name(), type);
    }
    if (format.kind() == ValueFormat.Kind.METHOD) {
      return withMethod(format, parameter, types);
    }
    Class<?> wanted =
        switch (format.kind()) {
          case NUMBER, PERCENT, CURRENCY -> Number.class;
          case DATE, TIME, CLOCK -> TemporalAccessor.class;
          case LIST -> Collection.class;
          case AUTO, JAVA, MESSAGE, METHOD -> Object.class;
        };
    if (type.equals(Parameter.OBJECT)) {
      return new Parameter(parameter.name(), wanted.getName(), format);
    }
    boolean suits = !type.equals(Parameter.SELECTOR) && narrows(parameter, wanted);
    return suits ? new Parameter(parameter.name(), type, format) : null;
  }

  /** Where the method cannot be looked up, as in the tool, it is taken to show any type. */
  private static @Nullable Parameter withMethod(
      ValueFormat format, Parameter parameter, JavaTypes types) {
    String wanted =
        FormatMethod.of(format)
            .valueType(types)
            .or(() -> IcuFormat.named(format.name()).map(IcuFormat::type))
            .orElse(Parameter.OBJECT);
    String type = parameter.type().equals(Parameter.OBJECT) ? wanted : parameter.type();
    boolean suits =
        !type.equals(Parameter.SELECTOR)
            && types.isAssignable(JavaType.of(type), JavaType.of(wanted));
    return suits ? new Parameter(parameter.name(), type, format) : null;
  }

  /** The application's classes cannot be loaded here, so a wrong one is reported at run time. */
  private static boolean narrows(Parameter parameter, Class<?> wanted) {
    if (parameter.isNumber()) {
      return wanted.isAssignableFrom(Number.class);
    }
    String name = JavaType.of(parameter.type()).name();
    if (!name.contains(".")) {
      return wanted == Object.class;
    }
    Class<?> known = Class.forName(Object.class.getModule(), name);
    return known == null
        || wanted.isAssignableFrom(known)
        || (wanted == TemporalAccessor.class && known == Date.class);
  }
}
