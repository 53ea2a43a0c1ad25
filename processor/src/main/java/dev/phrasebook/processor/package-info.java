/**
 * The annotation processor: all that knows the compiler. It finds the folders, runs the stages in
 * the packages below, and shows their findings. Nothing here or below is API for applications.
 */
@NullMarked
package dev.phrasebook.processor;

import org.jspecify.annotations.NullMarked;
