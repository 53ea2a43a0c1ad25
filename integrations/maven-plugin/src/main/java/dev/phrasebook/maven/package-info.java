/** The Maven plugin. It uses the processor's notes of what each class was generated from. */
@NullMarked
package dev.phrasebook.maven;

import org.jspecify.annotations.NullMarked;
