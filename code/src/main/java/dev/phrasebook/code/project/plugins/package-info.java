/**
 * How the Maven and Gradle plugins call the tool. It runs inside those builds, so it may use no
 * library.
 */
@NullMarked
package dev.phrasebook.code.project.plugins;

import org.jspecify.annotations.NullMarked;
