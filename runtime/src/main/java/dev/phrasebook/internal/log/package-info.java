/** The runtime's log. Uses no other package. */
@NullMarked
package dev.phrasebook.internal.log;

import org.jspecify.annotations.NullMarked;
