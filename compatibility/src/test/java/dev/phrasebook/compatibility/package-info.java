/** Holds today's code to what releases generated and stored. It may use only released API. */
package dev.phrasebook.compatibility;
