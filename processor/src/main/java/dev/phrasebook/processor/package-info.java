/**
 * The annotation processor. It finds each annotation's folders, and generates its class and its
 * catalogue. Nothing here or below is API for applications.
 */
@NullMarked
package dev.phrasebook.processor;

import org.jspecify.annotations.NullMarked;
