package dev.phrasebook;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class with one typed method for each key in a folder of locale files. It goes on a
 * package, or on a type in it.
 *
 * <pre><code>
 * &#64;Translations
 * package com.acme;
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PACKAGE, ElementType.TYPE})
@Repeatable(Translations.Repeated.class)
public @interface Translations {
  /**
   * The folders to read, with all below them. Later folders override earlier ones. A path is
   * resolved against {@code -Aphrasebook.root=DIR} if that is given, else against the module's
   * resource folder, else against the module's root.
   */
  String[] path() default "locales";

  /**
   * The folders of Thymeleaf templates whose keys are checked, resolved like {@link #path}. The
   * default need not exist, and an empty list checks no templates.
   */
  String[] templates() default "templates";

  /**
   * The locale that decides the methods and their signatures. If empty, it is the {@code default}
   * of {@code locale.yml}, else {@code en}.
   */
  String defaultLocale() default "";

  /** The simple name of the generated class. */
  String className() default "Messages";

  /**
   * Whether errors in entries are only warnings. A broken translation is then left out and falls
   * back. This is for adopting a large, imperfect catalogue.
   */
  boolean lenient() default false;

  /**
   * The generated class of a library whose texts the folders reword and translate. No class is
   * generated then, and the library decides the default locale and the signatures.
   *
   * <pre><code>
   * &#64;Translations(path = "billing", extending = com.acme.billing.Messages.class)
   * </code></pre>
   */
  Class<?> extending() default void.class;

  /** Holds repeated annotations; the compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.PACKAGE, ElementType.TYPE})
  @interface Repeated {
    /** The annotations. */
    Translations[] value();
  }
}
