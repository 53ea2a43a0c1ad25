package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.FormatMethod;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives each parameter the format of its key's {@code @format}, else that of the nearest namespace
 * around it, else that of the settings; and with the format, its type.
 */
final class ParameterFormats {
  private static final String CURRENCY = "java.util.Currency";
  private static final List<String> JDK_STYLES =
      List.of("default", "short", "medium", "long", "full");

  private final Tag tag;
  private final Entry.@Nullable Group root;
  private final Map<String, DeclaredFormat> settings;
  private final Map<String, Declaration> byKey;
  private final JavaTypes types;
  private final Findings findings;

  /** For each key that declares something, the names of the parameters at or below it. */
  private final Map<String, Set<String>> namesBelow = new HashMap<>();

  private final Set<String> ordinals = new HashSet<>();

  ParameterFormats(
      Tag tag,
      Entry.@Nullable Group root,
      Map<String, DeclaredFormat> settings,
      Map<String, Declaration> byKey,
      JavaTypes types,
      Findings findings) {
    this.tag = tag;
    this.root = root;
    this.settings = settings;
    this.byKey = byKey;
    this.types = types;
    this.findings = findings;
  }

  /**
   * Returns a signature with its formats.
   *
   * @param linked the names that a link has from its target. Only its own declaration changes them.
   */
  Signature apply(Signature signature, List<String> linked) {
    if (byKey.isEmpty() && settings.isEmpty()) {
      return signature;
    }
    String key = signature.key();
    List<String> declaring = declaringKeys(key);
    declaring.forEach(
        each ->
            namesBelow.computeIfAbsent(each, unused -> new TreeSet<>()).addAll(signature.names()));
    Declaration own = byKey.get(key);
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (Parameter parameter : signature.parameters()) {
      DeclaredFormat ownFormat = own == null ? null : own.formats().get(parameter.name());
      DeclaredFormat outer =
          linked.contains(parameter.name()) ? null : outerFormat(declaring, parameter.name());
      Parameter formatted =
          ownFormat != null
              ? declared(key, parameter, ownFormat)
              : outer != null ? FormatTypes.apply(outer.format(), parameter, types) : null;
      parameters.put(parameter.name(), formatted == null ? parameter : formatted);
    }
    for (Parameter parameter : List.copyOf(parameters.values())) {
      ValueFormat format = parameter.format();
      if (format != null
          && format.takesCurrency()
          && !addCurrency(format.option(), parameter, signature, parameters)) {
        parameters.put(parameter.name(), new Parameter(parameter.name(), parameter.type()));
      }
    }
    boolean ordinal = own != null && own.ordinal() && signature.isCounted();
    if (ordinal) {
      ordinals.add(key);
    }
    return (ordinal ? signature.asOrdinal() : signature)
        .withParameters(List.copyOf(parameters.values()));
  }

  private List<String> declaringKeys(String key) {
    List<String> keys = new ArrayList<>(Keys.lineage(key).toList());
    keys.add("");
    keys.retainAll(byKey.keySet());
    return keys;
  }

  /** A format from a namespace or the settings skips a parameter whose type it cannot show. */
  private @Nullable DeclaredFormat outerFormat(List<String> declaring, String name) {
    return declaring.stream()
        .map(key -> Objects.requireNonNull(byKey.get(key)).formats().get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> settings.getOrDefault(name, settings.get("*")));
  }

  private @Nullable Parameter declared(String key, Parameter parameter, DeclaredFormat declared) {
    Parameter formatted = FormatTypes.apply(declared.format(), parameter, types);
    if (formatted == null) {
      report(
          key,
          declared.place(),
          "has the format "
              + declared.format()
              + " for "
              + parameter.name()
              + (parameter.type().equals(Parameter.SELECTOR)
                  ? ", which picks the case. Leave it out."
                  : ", which is of the type " + parameter.type() + ". Change one of the two."));
    }
    return formatted;
  }

  /** The currency comes last, unless the key's {@code @args} gives it a place. */
  private boolean addCurrency(
      String name, Parameter amount, Signature signature, Map<String, Parameter> parameters) {
    int index = signature.indexOf(name);
    String type = index < 0 ? CURRENCY : signature.parameters().get(index).type();
    Declaration own = byKey.get(signature.key());
    if (name.equals(amount.name()) || !(type.equals(CURRENCY) || type.equals(Parameter.OBJECT))) {
      Entry entry = root == null ? null : root.find(signature.key());
      findings.general(
          Check.BAD_DIRECTIVE,
          own != null ? own.place() : entry == null ? null : entry.origin().keyPlace(),
          tag
              + "."
              + signature.key()
              + " takes the currency of "
              + amount.name()
              + " from "
              + name
              + ", which it uses for something else. Choose another name.");
      return false;
    }
    if (own == null || !own.arguments().containsKey(name)) {
      parameters.remove(name);
    }
    parameters.put(name, new Parameter(name, CURRENCY));
    return true;
  }

  /** Reports what has had no effect, once every signature is known. */
  void reportUnused() {
    byKey.forEach(
        (key, declaration) -> {
          Set<String> names = namesBelow.getOrDefault(key, Set.of());
          declaration
              .formats()
              .forEach(
                  (name, declared) -> {
                    if (!names.contains(name)) {
                      String suggestion = Spelling.suggestion(name, names);
                      report(
                          key,
                          declared.place(),
                          "has a format for "
                              + name
                              + ", which is no parameter here."
                              + (suggestion.isEmpty()
                                  ? " Use it in the text, or add it with @args."
                                  : suggestion));
                    }
                    String unknown = unknown(declared.format());
                    if (!unknown.isEmpty()) {
                      report(key, declared.place(), unknown);
                    }
                  });
          if (declaration.ordinal() && !ordinals.contains(key)) {
            report(key, declaration.place(), "has @ordinal, but no count. Put it above a plural.");
          }
        });
    settings.forEach(
        (name, declared) -> {
          String unknown = unknown(declared.format());
          if (!unknown.isEmpty()) {
            findings.general(Check.BAD_DIRECTIVE, declared.place(), name + " " + unknown);
          }
        });
  }

  /** Describes a format that names a method or a style which is not there. */
  private String unknown(@Nullable ValueFormat format) {
    if (format == null || format.kind() != ValueFormat.Kind.METHOD) {
      return unknownStyle(format);
    }
    String fault = FormatMethod.of(format).fault(types);
    return fault.isEmpty() ? "" : "has the format " + format + fault;
  }

  /** Describes a named date format that neither the JDK nor the default locale defines. */
  private String unknownStyle(@Nullable ValueFormat format) {
    if (format == null
        || format.option().isEmpty()
        || !Set.of(ValueFormat.Kind.DATE, ValueFormat.Kind.TIME).contains(format.kind())) {
      return "";
    }
    String namespace = format.kind().name().toLowerCase(Locale.ROOT) + ".formats";
    Set<String> known = new TreeSet<>(JDK_STYLES);
    if (root != null && root.find(namespace) instanceof Entry.Group formats) {
      known.addAll(formats.children().keySet());
    }
    return known.contains(format.option())
        ? ""
        : "has the format "
            + format
            + ". Use one of "
            + String.join(", ", known)
            + ", or add "
            + namespace
            + "."
            + format.option()
            + " to "
            + tag
            + ".";
  }

  private void report(String key, Place place, String message) {
    findings.entry(Check.BAD_DIRECTIVE, tag, key, place, message);
  }
}
