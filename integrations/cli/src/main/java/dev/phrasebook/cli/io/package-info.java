/** Reading what people hand in, and writing without leaving half a file. */
@NullMarked
package dev.phrasebook.cli.io;

import org.jspecify.annotations.NullMarked;
