package dev.phrasebook;

import dev.phrasebook.internal.call.TypedCall;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands in for a catalogue while the lambda of {@code later} runs, and notes its one call. */
final class CallRecorder extends Catalog {
  /**
   * What the call returns. Its spaces and letters keep it from surviving a trim or a change of
   * case.
   */
  private static final String STAND_IN = " The text of a phrase is not known yet. ";

  private final Catalog catalog;
  private final Class<?> messages;
  private @Nullable Phrase phrase;

  private CallRecorder(Catalog catalog, Class<?> messages) {
    super(catalog);
    this.catalog = catalog;
    this.messages = messages;
  }

  static Phrase record(
      Catalog catalog, Class<?> messages, Function<Catalog, ? extends CharSequence> call) {
    CallRecorder recorder = new CallRecorder(catalog, messages);
    CharSequence result = call.apply(recorder);
    if (recorder.phrase == null) {
      throw refusal("calls no message of its parameter");
    }
    if (!STAND_IN.equals(String.valueOf(result))) {
      throw refusal("returns something else than " + recorder.phrase.key() + " gave");
    }
    return recorder.phrase;
  }

  @Override
  public Translator translator() {
    return catalog.translator();
  }

  @Override
  Catalog bound() {
    return this;
  }

  @Override
  @Nullable ResolvedMessage findUnlessReported(int id) {
    return null;
  }

  @Override
  String fill(int id, boolean html, @Nullable Object... arguments) {
    Signature signature = state().snapshot().signatures().get(id);
    if (phrase != null) {
      throw refusal("calls both " + phrase.key() + " and " + signature.key());
    }
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (Parameter parameter : signature.parameters()) {
      named.put(parameter.name(), held(parameter, arguments[named.size()]));
    }
    phrase = new Phrase(messages, translator(), signature.key(), named);
    return STAND_IN;
  }

  @Override
  TypedCall call(int id, boolean html, @Nullable Object[] arguments) {
    throw refusal("calls the list " + state().snapshot().signatures().get(id).key());
  }

  /** A list is copied, and a whole count is the same through both of its overloads. */
  private static @Nullable Object held(Parameter parameter, @Nullable Object value) {
    if (value instanceof Collection<?> items && parameter.has(ValueFormat.Kind.LIST)) {
      return items instanceof Set
          ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
          : Collections.unmodifiableList(new ArrayList<>(items));
    }
    return value instanceof Integer count && parameter.type().equals(Parameter.LONG)
        ? Long.valueOf(count)
        : value;
  }

  private static IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException(
        "The lambda of later() "
            + fault
            + ". It must return the result of exactly one message, as in m -> m.greeting(name)."
            + " To give a message as an argument, make a phrase of it too.");
  }
}
