/** The PO format and its plural expressions. Java has no maintained library for them. */
@NullMarked
package dev.phrasebook.cli.gettext;

import org.jspecify.annotations.NullMarked;
