package dev.phrasebook;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code String} as the key of a message. The build reports a literal that reaches it and
 * is no key as {@code unknown-key}, also where the marked class comes from another module or a jar.
 *
 * <pre><code>
 * record Notice(&#64;MessageKey String key, String detail) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.RECORD_COMPONENT})
public @interface MessageKey {}
