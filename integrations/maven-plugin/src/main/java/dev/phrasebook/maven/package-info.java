/**
 * The Maven plugin. Refreshing uses the processor's notes of what each class was generated from;
 * the other goals find the locale folders and start the tool.
 */
@NullMarked
package dev.phrasebook.maven;

import org.jspecify.annotations.NullMarked;
