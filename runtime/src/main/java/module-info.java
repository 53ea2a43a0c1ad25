/** What generated messages need at run time: lookup, plurals, fallback and formats. */
@SuppressWarnings("module") // The modules that are exported to are built after this one.
module dev.phrasebook {
  requires static java.logging;
  requires static org.jspecify;

  exports dev.phrasebook;
  exports dev.phrasebook.internal.catalog to
      dev.phrasebook.analysis,
      dev.phrasebook.spring;
  exports dev.phrasebook.internal.format to
      dev.phrasebook.analysis;
  exports dev.phrasebook.internal.html to
      dev.phrasebook.analysis,
      dev.phrasebook.spring;
  exports dev.phrasebook.internal.locale to
      dev.phrasebook.analysis,
      dev.phrasebook.code,
      dev.phrasebook.reload,
      dev.phrasebook.spring;
  exports dev.phrasebook.internal.message to
      dev.phrasebook.analysis,
      dev.phrasebook.code,
      dev.phrasebook.reload,
      dev.phrasebook.spring;
  exports dev.phrasebook.internal.rule to
      dev.phrasebook.analysis,
      dev.phrasebook.reload,
      dev.phrasebook.spring;
  exports dev.phrasebook.internal.state to
      dev.phrasebook.icu,
      dev.phrasebook.spring;
}
