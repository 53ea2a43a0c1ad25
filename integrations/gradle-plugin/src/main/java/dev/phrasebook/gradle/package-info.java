/** The Gradle plugin. It adds no library but Phrasebook's own to a build script's class path. */
@NullMarked
package dev.phrasebook.gradle;

import org.jspecify.annotations.NullMarked;
