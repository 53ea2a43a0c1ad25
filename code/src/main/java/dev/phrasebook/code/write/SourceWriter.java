package dev.phrasebook.code.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Writes the generated class. */
public final class SourceWriter {
  private static final ClassName CATALOG = ClassName.get("dev.phrasebook", "Catalog");
  private static final String STATIC_FIELD = "CATALOG";
  private static final String FIELD = "catalog";

  private static final FieldSpec SCOPE_FIELD =
      FieldSpec.builder(CATALOG, FIELD, PRIVATE, FINAL).build();
  private static final MethodSpec SCOPE_CONSTRUCTOR =
      MethodSpec.constructorBuilder()
          .addModifiers(PRIVATE)
          .addParameter(CATALOG, FIELD)
          .addCode("this." + FIELD + " = " + FIELD + ";\n")
          .build();

  private final Target target;
  private final NestedNames nestedNames;
  private final TypeSpec.Builder outermost;
  private final Map<String, Signature> signatures = new HashMap<>();

  // The nested classes by key, since a key may be both a select and a namespace.
  private final Map<String, ClassName> scopes = new HashMap<>();
  private final Map<String, ClassName> selectors = new HashMap<>();
  private final Map<String, String> nestedByChain = new HashMap<>();

  private SourceWriter(Target target) {
    this.target = target;
    this.nestedNames = new NestedNames(target.name());
    this.outermost = TypeSpec.classBuilder(target.name()).addModifiers(PUBLIC, FINAL);
  }

  /**
   * Returns the source. It is all ASCII, so it suits any encoding; see {@link Javadoc#readable}.
   */
  public static String write(Target target, Accessor.Namespace root, long fingerprint) {
    TypeSpec type = new SourceWriter(target).outermost(root, fingerprint);
    String source =
        JavaFile.builder(target.name().packageName(), type)
            .skipJavaLangImports(true)
            .build()
            .toString();
    if (source.getBytes(UTF_8).length == source.length()) {
      return source;
    }
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 128) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  /**
   * Returns the names of the classes within the generated one, such as {@code Cart.Items}, by the
   * chain of methods that each belongs to, such as {@code cart.items}.
   */
  public static Map<String, String> nestedClasses(String className, Accessor.Namespace root) {
    Target target = Target.of(className);
    SourceWriter writer = new SourceWriter(target);
    writer.nestedNames.claim(target.name(), "in", "");
    writer.nameClasses(root, target.name(), "");
    return writer.nestedByChain;
  }

  private TypeSpec outermost(Accessor.Namespace root, long fingerprint) {
    ClassName boundName = nestedNames.claim(target.name(), "in", "");
    TypeSpec.Builder bound = scope(boundName, "The messages in one locale.");
    if (target.markGenerated()) {
      outermost.addAnnotation(
          AnnotationSpec.builder(ClassName.get("javax.annotation.processing", "Generated"))
              .addMember("value", "$S", "dev.phrasebook.processor.TranslationsProcessor")
              .build());
    }
    outermost
        .addJavadoc(
            "The messages of the locale files, in the current locale. Edit those files, not this one.\n")
        .alwaysQualify(target.neighbours().toArray(String[]::new))
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            in(boundName, Locale.class, "locale", "any locale; one without texts falls back"))
        .addMethod(
            in(boundName, String.class, "tag", "a tag such as {@code pt-BR}, in any letter case"));
    outermost.addMethod(translator(STATIC_FIELD).addModifiers(STATIC).build());
    bound.addMethod(translator(FIELD).build());
    nameClasses(root, target.name(), "");
    if (root.members().stream().noneMatch(SourceWriter::clashesWithLater)) {
      outermost.addMethod(later(boundName));
    }
    addMembers(root, bound);
    ClassName opener = nestedNames.claim(target.name(), "resources", "");
    outermost.addType(bound.build()).addType(opener(opener));
    CodeBlock.Builder helpers = CodeBlock.builder().add("new $T()", opener);
    MethodCalls calls = new MethodCalls(target, signatures.values());
    if (!calls.isEmpty()) {
      ClassName caller = nestedNames.claim(target.name(), "formatMethods", "");
      outermost.addType(calls.type(caller));
      helpers.add(", new $T()", caller);
    }
    return outermost.addField(catalogField(fingerprint, helpers.build())).build();
  }

  /** It is no lambda, since a program's first lambda takes longer than its first message. */
  private TypeSpec opener(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addJavadoc("Opens the catalogue's files, which only a class of their own module may do.\n")
        .addSuperinterface(
            ParameterizedTypeName.get(Function.class, String.class, InputStream.class))
        .addMethod(
            MethodSpec.methodBuilder("apply")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(InputStream.class)
                .addParameter(String.class, "file")
                .addStatement("return $T.class.getResourceAsStream(file)", target.name())
                .build())
        .build();
  }

  private FieldSpec catalogField(long fingerprint, CodeBlock helpers) {
    return FieldSpec.builder(CATALOG, STATIC_FIELD, PRIVATE, STATIC, FINAL)
        .initializer(
            "$T.open($S, 0x$LL, $L)",
            CATALOG,
            target.name().simpleName(),
            Long.toHexString(fingerprint),
            helpers)
        .build();
  }

  private static MethodSpec in(
      ClassName bound, Class<?> type, String parameter, String description) {
    return MethodSpec.methodBuilder("in")
        .addJavadoc(
            "The same messages, bound to one locale.\n\n@param $L $L\n@return the messages in it\n",
            parameter,
            description)
        .addModifiers(PUBLIC, STATIC)
        .returns(bound)
        .addParameter(type, parameter)
        .addStatement("return new $T($L.in($L))", bound, STATIC_FIELD, parameter)
        .build();
  }

  private static MethodSpec.Builder translator(String catalog) {
    return MethodSpec.methodBuilder("translator")
        .addJavadoc("Lookup by key, formats and locales.\n\n@return an immutable translator\n")
        .addModifiers(PUBLIC)
        .returns(ClassName.get("dev.phrasebook", "Translator"))
        .addStatement("return $L.translator()", catalog);
  }

  private MethodSpec later(ClassName bound) {
    return MethodSpec.methodBuilder("later")
        .addJavadoc(
            """
            One message with its arguments, to be translated later.

            @param message calls it, as in {@code m -> m.greeting(name)}
            @return the phrase
            """)
        .addModifiers(PUBLIC, STATIC)
        .returns(ClassName.get("dev.phrasebook", "Phrase"))
        .addParameter(
            ParameterizedTypeName.get(
                ClassName.get(Function.class),
                bound,
                WildcardTypeName.subtypeOf(CharSequence.class)),
            "message")
        .addStatement(
            "return $L.later($T.class, $T::new, message)", STATIC_FIELD, target.name(), bound)
        .build();
  }

  /**
   * A key named {@code later} keeps its method, which is an overload unless it takes a function.
   */
  private static boolean clashesWithLater(Accessor member) {
    return member instanceof Accessor.Leaf leaf
        && leaf.name().equals("later")
        && leaf.signature().parameters().stream()
            .map(parameter -> JavaType.of(parameter.type()).name())
            .toList()
            .equals(List.of(Function.class.getName()));
  }

  /** Comes first, because a method may take the enum of a part that is defined after it. */
  private void nameClasses(Accessor.Namespace namespace, ClassName owner, String above) {
    for (Accessor member : namespace.members()) {
      String chain = Keys.join(above, member.name());
      if (member instanceof Accessor.Leaf leaf) {
        Signature signature = leaf.signature();
        signatures.put(leaf.key(), signature);
        if (signature.shape() == Signature.Shape.SELECT
            && signature.parameters().get(0).type().equals(Parameter.SELECTOR)) {
          String selector = JavaNames.parameter(signature.parameters().get(0).name());
          String wanted =
              (leaf.literalName() + JavaNames.capitalize(selector))
                  .replaceAll("_(?=\\p{Lu})|_$", "");
          selectors.put(leaf.key(), claim(owner, wanted, leaf.key(), chain));
        }
      } else {
        ClassName name = claim(owner, member.literalName(), member.key(), chain);
        scopes.put(member.key(), name);
        nameClasses((Accessor.Namespace) member, name, chain);
      }
    }
  }

  private ClassName claim(ClassName owner, String wanted, String key, String chain) {
    ClassName name = nestedNames.claim(owner, wanted, key);
    nestedByChain.put(
        chain, String.join(".", name.simpleNames().subList(1, name.simpleNames().size())));
    return name;
  }

  /** The generated enum of a key's selector, or of the part that the parameter is handed to. */
  private ClassName enumOf(String key, Parameter parameter) {
    ValueFormat part = parameter.format();
    return part == null
        ? requireNonNull(selectors.get(key))
        : enumOf(part.option(), requireNonNull(signatures.get(part.option())).parameters().get(0));
  }

  /** Adds a namespace's methods to its scope. Those of the root are also static methods. */
  private void addMembers(Accessor.Namespace namespace, TypeSpec.Builder scope) {
    boolean root = namespace.key().isEmpty();
    for (Accessor member : namespace.members()) {
      if (member instanceof Accessor.Leaf leaf) {
        ClassName selector = selectors.get(leaf.key());
        if (selector != null) {
          nest(selector, SelectorEnum.of(selector, leaf.signature()), scope);
        }
        MessageMethods methods = new MessageMethods(leaf, each -> enumOf(leaf.key(), each), target);
        methods.addTo(scope, FIELD, PUBLIC);
        if (root) {
          methods.addTo(outermost, STATIC_FIELD, PUBLIC, STATIC);
        }
      } else {
        ClassName name = requireNonNull(scopes.get(member.key()));
        String summary = "The messages under " + Javadoc.code(member.key()) + ".";
        TypeSpec.Builder child = scope(name, summary);
        addMembers((Accessor.Namespace) member, child);
        nest(name, child.build(), scope);
        Twins.add(scope, member, scopeMethod(member, name, summary, FIELD));
        if (root) {
          Twins.add(
              outermost,
              member,
              scopeMethod(member, name, summary, STATIC_FIELD).addModifiers(STATIC));
        }
      }
    }
  }

  private void nest(ClassName name, TypeSpec type, TypeSpec.Builder scope) {
    (target.name().equals(name.enclosingClassName()) ? outermost : scope).addType(type);
  }

  private static MethodSpec.Builder scopeMethod(
      Accessor namespace, ClassName type, String summary, String catalog) {
    return MethodSpec.methodBuilder(namespace.name())
        .addJavadoc(
            "$L", summary + "\n\n@return an immutable scope, which may be kept in a field\n")
        .addModifiers(PUBLIC)
        .returns(type)
        .addCode("return new $T(" + catalog + ");\n", type);
  }

  private static TypeSpec.Builder scope(ClassName name, String summary) {
    return TypeSpec.classBuilder(name)
        .addJavadoc("$L", summary + "\n")
        .addModifiers(PUBLIC, STATIC, FINAL)
        .addField(SCOPE_FIELD)
        .addMethod(SCOPE_CONSTRUCTOR);
  }
}
