/**
 * The rules that decide whether a message may be served for a signature. The build, the tools and
 * the live stores all apply these. Uses the message, locale and html packages.
 */
@NullMarked
package dev.phrasebook.internal.rule;

import org.jspecify.annotations.NullMarked;
