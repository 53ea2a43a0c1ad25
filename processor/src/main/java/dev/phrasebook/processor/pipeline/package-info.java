/**
 * Reading and checking in one call, for the processor and for tools that run without a compiler.
 */
@NullMarked
package dev.phrasebook.processor.pipeline;

import org.jspecify.annotations.NullMarked;
