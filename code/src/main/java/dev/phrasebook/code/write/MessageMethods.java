package dev.phrasebook.code.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the methods of one message. */
final class MessageMethods {
  private static final ClassName HTML = ClassName.get("dev.phrasebook", "Html");
  private static final ClassName STRING = ClassName.get(String.class);
  private static final ClassName NUMBER = ClassName.get(Number.class);
  private static final Set<TypeName> WHOLE_COUNTS = Set.of(TypeName.LONG, TypeName.INT);

  private final Accessor.Leaf leaf;
  private final Signature signature;
  private final List<TypeName> types = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final String javadoc;

  /** Takes a message, and the generated enum for each parameter that takes one. */
  MessageMethods(Accessor.Leaf leaf, Function<Parameter, ClassName> enums, Target target) {
    this.leaf = leaf;
    this.signature = leaf.signature();
    this.javadoc = Javadoc.of(leaf.definition());
    for (Parameter parameter : signature.parameters()) {
      String type = parameter.type();
      if (type.equals(Parameter.SELECTOR)) {
        types.add(enums.apply(parameter));
      } else {
        types.add(target.typeName(JavaType.of(type)));
      }
      names.add(unused(JavaNames.parameter(parameter.name())));
    }
  }

  private String unused(String name) {
    return names.contains(name) ? unused(name + "_") : name;
  }

  /** Adds the method, and for a count its overload, which call the catalogue in this field. */
  void addTo(TypeSpec.Builder type, String catalog, Modifier... modifiers) {
    String receiver = names.contains(catalog) ? "this." + catalog : catalog;
    Twins.add(type, leaf, method(types, receiver, false).addModifiers(modifiers));
    int count = signature.indexOf(Plural.COUNT);
    if (count >= 0 && types.get(count).equals(TypeName.LONG)) {
      List<TypeName> overload = new ArrayList<>(types);
      overload.set(count, NUMBER);
      Twins.add(
          type, leaf, method(overload, receiver, count < types.size() - 1).addModifiers(modifiers));
    }
  }

  /**
   * Writes one method.
   *
   * @param lastResort whether to end it with empty varargs, which makes Java try it last. Otherwise
   *     a call such as {@code page(2, 10)}, which boxes its second argument, would suit both
   *     overloads.
   */
  private MethodSpec.Builder method(
      List<TypeName> parameterTypes, String receiver, boolean lastResort) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(leaf.name()).returns(returnType());
    StringBuilder doc = new StringBuilder(javadoc).append('\n');
    StringBuilder body = new StringBuilder("return ").append(receiver).append('.');
    body.append(operation(parameterTypes)).append('(').append(leaf.id());
    for (int i = 0; i < names.size(); i++) {
      method.addParameter(parameterTypes.get(i), names.get(i));
      // An array alone would be taken for all the arguments.
      boolean loneArray = names.size() == 1 && parameterTypes.get(i) instanceof ArrayTypeName;
      body.append(loneArray ? ", (java.lang.Object) " : ", ").append(names.get(i));
      doc.append("@param ")
          .append(names.get(i))
          .append(' ')
          .append(describe(signature.parameters().get(i)))
          .append('\n');
    }
    if (lastResort) {
      method.addParameter(ArrayTypeName.of(Void.class), unused("none")).varargs();
      doc.append("@param ")
          .append(unused("none"))
          .append(" leave this out; it lets whole counts take the other overload\n");
    }
    doc.append("@return the ")
        .append(signature.isHtml() ? "markup" : "text")
        .append(" of ")
        .append(Javadoc.code(leaf.key()))
        .append(", from ")
        .append(Javadoc.place(leaf.definition()))
        .append('\n');
    // JavaPoet runs a regular expression over each piece of a format, twice, so it gets few pieces.
    return method.addJavadoc("$L", doc.toString()).addCode("$L", body.append(");\n").toString());
  }

  private String describe(Parameter parameter) {
    if (signature.shape() == Signature.Shape.SELECT && signature.indexOf(parameter.name()) == 0) {
      return "picks the case";
    }
    String shown =
        parameter.format() == null
            ? ""
            : ", shown as " + Javadoc.code(parameter.format().toString());
    if (parameter.name().equals(Plural.COUNT)) {
      return (signature.ordinal() ? "the position, which picks the form" : "picks the plural form")
          + shown;
    }
    for (Parameter other : signature.parameters()) {
      ValueFormat format = other.format();
      if (format != null && format.takesCurrency() && format.option().equals(parameter.name())) {
        return "the currency";
      }
    }
    return "the value of " + Javadoc.code("%{" + parameter.name() + "}") + shown;
  }

  private TypeName returnType() {
    ClassName item = signature.isHtml() ? HTML : STRING;
    return signature.shape() == Signature.Shape.LIST
        ? ParameterizedTypeName.get(ClassName.get(List.class), item)
        : item;
  }

  private String operation(List<TypeName> parameterTypes) {
    if (signature.shape() == Signature.Shape.LIST) {
      return signature.isHtml() ? "htmlList" : "list";
    }
    boolean counted =
        signature.indexOf(Plural.COUNT) == 0
            && parameterTypes.size() <= 2
            && WHOLE_COUNTS.contains(parameterTypes.get(0));
    return signature.isHtml() ? "html" : counted ? "counted" : "text";
  }
}
