/** The HTML report. Its page, style and script are resources beside these classes. */
@NullMarked
package dev.phrasebook.cli.report;

import org.jspecify.annotations.NullMarked;
