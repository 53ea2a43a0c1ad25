package dev.phrasebook.cli.adopt;

import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Lookup;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expression that shows a message by its key, itself or through wrappers. Its parts stand in it,
 * or in one of those.
 *
 * @param call the whole expression
 * @param lookup the innermost call, which takes the key
 * @param source the message source, the translator or the bundle; null if it is {@code this}
 * @param locale the one that is passed to Spring, or null
 * @param others what is evaluated besides these parts
 */
record Use(
    TreePath call,
    Lookup lookup,
    Kind kind,
    @Nullable TreePath source,
    TreePath key,
    Arguments arguments,
    @Nullable TreePath locale,
    List<TreePath> others) {
  enum Kind {
    SPRING,
    TRANSLATOR,
    BUNDLE,
    /** A bundle's text that goes through {@code MessageFormat}. */
    PATTERN
  }

  boolean asksBundle() {
    return kind == Kind.BUNDLE || kind == Kind.PATTERN;
  }

  /** All the expressions that are evaluated for it. */
  List<TreePath> operands() {
    return Stream.of(Stream.of(source, key, locale), arguments.values().stream(), others.stream())
        .flatMap(each -> each)
        .filter(Objects::nonNull)
        .toList();
  }
}
