package dev.phrasebook.code.read;

import dev.phrasebook.analysis.uses.KeyUsage;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** What the code says that could be a key, or part of one, in a lookup that cannot be traced. */
final class Mentions {
  private static final Pattern PLACEHOLDER = Pattern.compile("%[sd\\d]|\\{\\d");
  private static final Pattern BRACED = Pattern.compile("\\{([^{}\\s]++)}");

  private final Set<KeyText> texts = new HashSet<>();
  private final Set<String> codes = new HashSet<>();
  private final Set<String> fields = new HashSet<>();
  private final Set<String> enumNames = new HashSet<>();
  private final Set<Element> enumConstants = new HashSet<>();
  private boolean usesModels;

  void text(KeyText text) {
    texts.add(text);
  }

  /** Notes an error's code, to which Spring appends the object, the field or the type. */
  void code(String code) {
    codes.add(code);
  }

  /** Notes a validated field, whose label Spring looks up. */
  void field(String name) {
    fields.add(name);
  }

  /** Notes what a name stands for, or what a declaration declares. */
  void element(Element element) {
    if (element instanceof VariableElement variable
        && variable.getConstantValue() instanceof String text) {
      texts.add(new KeyText(text, true)); // Its literal may be in another module.
    } else if (element.getKind() == ElementKind.ENUM_CONSTANT) {
      enumConstants.add(element);
    } else if (element.getKind() == ElementKind.ENUM
        || element.asType().getKind() == TypeKind.ERROR) {
      enumNames.add(element.getSimpleName().toString());
    } else if (element.getKind() == ElementKind.METHOD && !usesModels) {
      usesModels =
          Callees.declaring(element).getSimpleName().contentEquals("Models")
              && Callees.owner(element).equals("dev.phrasebook.Models");
    }
  }

  void addTo(KeyUsage usage) {
    texts.forEach(text -> add(text, usage));
    codes.forEach(usage.spring()::code);
    fields.forEach(usage.spring()::field);
    enumNames.forEach(usage.enums()::named);
    enumConstants.forEach(
        each ->
            usage
                .enums()
                .declared(
                    Callees.declaring(each).getSimpleName().toString(),
                    each.getSimpleName().toString()));
    if (usesModels) {
      usage.models();
    }
  }

  private static void add(KeyText mention, KeyUsage usage) {
    String text = mention.start();
    if (!mention.whole()) {
      usage.prefix(text);
      return;
    }
    usage.key(text);
    BRACED.matcher(text).results().forEach(key -> usage.key(key.group(1)));
    String start = PLACEHOLDER.split(text, 2)[0];
    if (start.length() < text.length() || text.endsWith(".") || text.endsWith("_")) {
      usage.prefix(start);
    }
    if (text.startsWith(".")) {
      usage.suffix(text);
    }
  }
}
