/** Holds today's code to what releases generated and stored. */
package dev.phrasebook.compatibility;
