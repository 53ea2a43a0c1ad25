/**
 * The Gradle plugin. It uses no other module, so it adds nothing to a build script's class path.
 */
@NullMarked
package dev.phrasebook.gradle;

import org.jspecify.annotations.NullMarked;
