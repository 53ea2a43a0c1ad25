package dev.phrasebook.cli.adopt;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.KeyText;
import dev.phrasebook.code.read.Need;
import dev.phrasebook.code.read.Provider;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.message.Keys;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Tells whether it is the catalogue that a use asks, and for which key. */
final class Recipients {
  private final Program program;
  private final ConvertedBundles bundles;
  private final Signatures keys;
  private final String className;
  private final boolean isOnlyTranslator;

  /**
   * Starts on a catalogue.
   *
   * @param isOnlyTranslator whether a translator of unknown origin can only be the catalogue's own
   */
  Recipients(
      Program program,
      ConvertedBundles bundles,
      Signatures keys,
      String className,
      boolean isOnlyTranslator) {
    this.program = program;
    this.bundles = bundles;
    this.keys = keys;
    this.className = className;
    this.isOnlyTranslator = isOnlyTranslator;
  }

  /** Whether a use is none of the catalogue's business, and so is not even listed. */
  boolean isForeign(Use use) {
    Provider provider = use.lookup().demand().provider();
    return switch (provider.kind()) {
      case CATALOG -> !provider.name().equals(className);
      case BUNDLE -> bundles.named(provider.name()) == null && !hasKeyOf(use);
      case UNKNOWN -> !hasKeyOf(use);
      case ANY, TRANSLATOR -> false;
    };
  }

  private boolean hasKeyOf(Use use) {
    KeyText key = program.constants().text(use.key());
    return key.whole() && keys.idOf(key.start()) >= 0;
  }

  /** Returns the whole key that the catalogue is asked for. */
  String keyOf(Use use) throws Unproved {
    KeyText key = program.constants().text(use.key());
    Unproved.unless(key.whole(), "its key is computed");
    Provider provider = use.lookup().demand().provider();
    Unproved.unless(
        program.type(use.call()).toString().endsWith("String"),
        "it has a default or an option, or gives no text");
    return switch (provider.kind()) {
      case ANY -> {
        proveSharedSource(use);
        yield key.start();
      }
      case CATALOG -> Keys.normalize(provider.scope() + key.start());
      case TRANSLATOR -> {
        Unproved.unless(isOnlyTranslator, "the translator's catalogue and scope are unknown");
        yield Keys.normalize(key.start());
      }
      case BUNDLE -> {
        ConvertedBundles.Bundle bundle = bundles.named(provider.name());
        if (bundle == null || bundle.stayed().contains(key.start())) {
          throw Unproved.because("the bundle " + provider.name() + " still serves it");
        }
        yield Keys.normalize(Keys.join(bundle.scope(), key.start()));
      }
      case UNKNOWN -> throw Unproved.because("its bundle is unknown");
    };
  }

  private void proveSharedSource(Use use) throws Unproved {
    TreePath call = use.lookup().call();
    Unproved.unless(
        IntStream.range(1, Syntax.arguments(call).size())
            .noneMatch(i -> String.valueOf(program.callees().taken(call, i)).endsWith("String")),
        "it has a default text");
    TreePath source = use.source();
    Unproved.unless(
        Syntax.isCaught(call, "NoSuchMessageException")
            || (use.lookup().demand().need() == Need.REQUIRED && source != null && !isOwn(source)),
        "the message source may have texts of its own");
  }

  /** Whether the program makes a source itself, or asks for a particular one. */
  private boolean isOwn(TreePath source) {
    return program.mayComeFrom(
        source,
        value ->
            value.getLeaf() instanceof NewClassTree made
                ? Syntax.name(made).equals("MessageSourceAccessor")
                    ? isOwn(Syntax.argument(value, 0))
                    : !Syntax.name(made).endsWith("ApplicationContext")
                : Syntax.name(value.getLeaf()).equals("getAccessor")
                    || isQualified(program.element(value)));
  }

  private static boolean isQualified(@Nullable Element variable) {
    return variable != null
        && variable.getAnnotationMirrors().stream()
            .map(Object::toString)
            .anyMatch(
                each ->
                    each.matches(".*(?:Qualifier|Named|Resource)\\(.*\"(?!messageSource\").+\".*"));
  }
}
