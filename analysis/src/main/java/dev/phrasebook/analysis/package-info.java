/**
 * Reading and checking in one call, for the processor and for tools that run without a compiler.
 * Uses the packages below. Nothing here is API for applications.
 */
@NullMarked
package dev.phrasebook.analysis;

import org.jspecify.annotations.NullMarked;
