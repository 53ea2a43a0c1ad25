package dev.phrasebook.analysis.uses;

import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The keys that Spring and Bean Validation ask for, though no source spells them out. */
public final class SpringKeys {
  private static final Pattern LIBRARY =
      Pattern.compile("(?:(?:jakarta|javax)\\.validation|org\\.hibernate\\.validator)\\..*");

  /** Spring Security's keys start with the name of the class that shows them. */
  private static final Pattern SECURITY =
      Pattern.compile(
          "[A-Z]\\w*(?:Provider|Authenticator|Filter|Manager|Strategy|Interceptor|Checker|Impl)\\.\\w+");

  private static final String BINDING = "typeMismatch required methodInvocation problemDetail";

  /** The constrained class may be in another module, so the standard constraints always count. */
  private static final String CONSTRAINTS =
      "AssertFalse AssertTrue DecimalMax DecimalMin Digits Email Future FutureOrPresent Max Min"
          + " Negative NegativeOrZero NotBlank NotEmpty NotNull Null Past PastOrPresent Pattern"
          + " Positive PositiveOrZero Size CreditCardNumber Length Range URL";

  private final Set<String> codes =
      new HashSet<>(List.of((BINDING + " " + CONSTRAINTS).split(" ")));
  private final Set<String> fields = new HashSet<>();

  SpringKeys() {}

  /** Whether a key is one whose text comes with the validator. */
  public static boolean isBuiltIn(String key) {
    return LIBRARY.matcher(key).matches();
  }

  /** Records an error code, to which Spring appends the object, the field or the type. */
  public void code(String code) {
    codes.add(code);
  }

  /**
   * Records a validated field, whose label Spring looks up at {@code form.field} and {@code field}.
   */
  public void field(String name) {
    fields.add(name);
  }

  boolean asksFor(String key) {
    return Keys.lineage(key).anyMatch(codes::contains)
        || (fields.contains(Keys.last(key)) && Keys.split(key).size() <= 2)
        || isBuiltIn(key)
        || SECURITY.matcher(key).matches();
  }
}
