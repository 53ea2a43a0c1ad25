package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Sprintf;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Text may ask only for arguments that callers give, in formats that they can take. */
final class UnknownPlaceholders {
  private UnknownPlaceholders() {}

  static void check(CandidateMessage candidate, String form, Template text, List<Fault> faults) {
    if (text.placeholders().isEmpty()) {
      return;
    }
    Set<String> reported = new HashSet<>();
    for (Placeholder placeholder : text.placeholders()) {
      Fault fault = fault(candidate, form, text, placeholder);
      if (fault != null && reported.add(placeholder.name())) {
        faults.add(fault);
      }
    }
  }

  private static @Nullable Fault fault(
      CandidateMessage candidate, String form, Template text, Placeholder placeholder) {
    int index = candidate.signature().indexOf(placeholder.name());
    Sprintf format = placeholder.format();
    if (!candidate.signature().supplies(placeholder.name())) {
      return unknown(candidate, form, text, placeholder);
    }
    if (format == null) {
      return null;
    }
    String written = placeholder.spelling();
    if (index < 0) {
      String advice = ", which is another message. Write %{" + placeholder.name() + "}.";
      return new Fault(Check.SHAPE_MISMATCH, form, written, "uses " + written + advice);
    }
    if (format.exceedsLimit()) {
      return new Fault(
          Check.LIMIT,
          form,
          written,
          "uses " + written + ". Keep width and precision within " + Sprintf.LIMIT + ".");
    }
    Parameter parameter = candidate.signature().parameters().get(index);
    // Without a compiler, the type that a format's method takes is not known.
    boolean unknown =
        parameter.has(ValueFormat.Kind.METHOD) && parameter.type().equals(Parameter.OBJECT);
    if (format.needsNumber() && !parameter.isNumber() && !unknown) {
      return new Fault(
          Check.SHAPE_MISMATCH,
          form,
          written,
          "uses "
              + written
              + ", which needs a number, but callers may pass something else. Write %{"
              + placeholder.name()
              + "}.",
          "give it a number type with @args in " + candidate.defaultLocale());
    }
    return null;
  }

  private static String written(Template text, Placeholder placeholder) {
    return text.source().contains(placeholder.spelling())
        ? placeholder.spelling()
        : "%<" + placeholder.name() + ">";
  }

  private static Fault unknown(
      CandidateMessage candidate, String form, Template text, Placeholder placeholder) {
    List<String> supplied = new ArrayList<>(candidate.signature().names());
    supplied.addAll(candidate.signature().fixedParts().keySet());
    List<String> unused = new ArrayList<>(supplied);
    unused.removeAll(text.names());
    // A translated name is not near the real one, but then the real one is left over.
    Optional<String> meant =
        Spelling.nearest(placeholder.name(), supplied)
            .or(() -> unused.size() == 1 ? Optional.of(unused.get(0)) : Optional.empty());
    String written = written(text, placeholder);
    String use =
        supplied.isEmpty() ? "Remove it." : "Use one of %{" + String.join("}, %{", supplied) + "}.";
    return new Fault(
        Check.UNKNOWN_PLACEHOLDER,
        form,
        written,
        "uses "
            + written
            + ", which "
            + candidate.defaultLocale()
            + " does not supply. "
            + meant.map(name -> "Did you mean %{" + name + "}?").orElse(use),
        meant.isPresent() ? "" : "declare it with @args in " + candidate.defaultLocale());
  }
}
