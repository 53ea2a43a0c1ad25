/** What generated messages need at run time: lookup, plurals, fallback and formats. */
module dev.phrasebook {
  requires static org.jspecify;

  exports dev.phrasebook;
}
