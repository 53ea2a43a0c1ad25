package dev.phrasebook.code.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.phrasebook.internal.message.Keys;
import java.util.Set;
import java.util.function.Function;

/**
 * What the compiler knows of the place where the class goes.
 *
 * @param name the class to generate
 * @param neighbours the simple names of the package's own types, which would hide those of {@code
 *     java.lang}
 * @param markGenerated whether the module can see {@code @Generated}
 * @param types gives the type for a qualified class name in a signature
 */
public record Target(
    ClassName name,
    Set<String> neighbours,
    boolean markGenerated,
    Function<String, TypeName> types) {
  /** Makes a target without a compiler, for a class that is only compiled against. */
  public static Target of(String className) {
    return new Target(named(className), Set.of(), false, Target::named);
  }

  private static ClassName named(String qualifiedName) {
    return ClassName.get(Keys.parent(qualifiedName), Keys.last(qualifiedName));
  }
}
