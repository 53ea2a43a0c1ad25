/**
 * The entry points, for the processor and for tools that run without a compiler. {@link
 * dev.phrasebook.analysis.Analysis} reads and checks locale folders and answers questions about
 * them; {@link dev.phrasebook.analysis.StringKeys} finds and checks the keys that are written as
 * strings; {@link dev.phrasebook.analysis.Inputs} tells whether generated code is stale. Uses
 * {@code read}, {@code check}, {@code uses}, {@code work} and {@code model}. Nothing here is API
 * for applications.
 */
@NullMarked
package dev.phrasebook.analysis;

import org.jspecify.annotations.NullMarked;
