package dev.phrasebook.spring.editor;

import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.locale.Tag;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.function.ServerRequest;

/** Gathers what the page's template shows for one request. */
final class EditorPage {
  private final Locales locales;
  private final Overrides overrides;
  private final Texts texts;
  private final Proofreader proofreader;
  private final TranslatorNotes notes;
  private final ServerRequest request;
  private final Listing listing;

  record Language(String tag, String name, String dir, String address, boolean chosen) {}

  record Tab(String name, String count, String address, boolean chosen) {}

  EditorPage(
      Translator translator, Proofreader proofreader, ServerRequest request, Listing listing) {
    locales = translator.locales();
    overrides = translator.overrides();
    texts = new Texts(overrides);
    notes = new TranslatorNotes(texts.snapshot());
    this.proofreader = proofreader;
    this.request = request;
    this.listing = listing;
  }

  /**
   * @param saved the {@linkplain Draft#row rows} that were just stored
   */
  Map<String, Object> model(Paging paging, List<Unsaved> unsaved, List<String> saved) {
    Collection<Overrides.Entry> entries = texts.entries(listing.locale()).values();
    Search search = new Search(listing.search());
    List<Overrides.Entry> found = entries.stream().filter(search::finds).toList();
    List<Set<String>> pages = paging.split(found.stream().filter(listing::shows).toList());
    int page = Math.min(listing.page(), pages.size());
    List<RowView> rows = rows(entries, pages.get(page - 1), unsaved, saved);

    Map<String, Object> model = new HashMap<>();
    model.put("rows", rows);
    model.put("root", request.servletRequest().getContextPath() + Editor.PATH);
    model.put("here", listing.address(request));
    model.put("search", listing.search());
    model.put("searchAddress", listing.searchAddress(request));
    model.put("original", language(locales.defaultLocale()));
    model.put("target", language(listing.locale()));
    model.put(
        "languages",
        Stream.concat(locales.available().stream(), Stream.of(listing.locale()))
            .map(this::language)
            .distinct()
            .toList());
    model.put("tabs", Stream.of(Listing.Filter.values()).map(each -> tab(each, found)).toList());
    model.put("tokens", Guard.hiddenFields(request.servletRequest()));
    model.put("user", request.principal().map(Principal::getName).orElse(""));
    model.put("position", pages.size() == 1 ? "" : "Page " + page + " of " + pages.size());
    model.put("previous", page == 1 ? "" : pageAddress(page - 1));
    model.put("next", page == pages.size() ? "" : pageAddress(page + 1));
    model.put("inMemory", texts.isStoreInMemory());
    model.put("unread", texts.isStoreUnread());
    model.put("down", texts.isStoreDown());
    model.put("sameAsFiles", count(texts.sameAsFiles().size(), "edit is", "edits are"));
    model.put("savedCount", count(saved.size(), "change is", "changes are"));
    model.put("unsavedCount", count(unsaved.size(), "change is", "changes are"));
    model.put("unknownLanguage", listing.unknownLanguage());
    model.put("revert", FormsField.encode(Map.of()));
    return model;
  }

  private static String count(int count, String one, String other) {
    return count == 0 ? "" : count + " " + (count == 1 ? one : other);
  }

  private String pageAddress(int page) {
    return listing.with(listing.filter(), page).address(request);
  }

  /** Drafts, saved rows and the open history stay in sight, wherever the person goes. */
  private List<RowView> rows(
      Collection<Overrides.Entry> entries,
      Set<String> page,
      List<Unsaved> unsaved,
      List<String> saved) {
    Map<String, Unsaved> drafts = new LinkedHashMap<>();
    unsaved.forEach(each -> drafts.put(each.draft().row(), each));
    List<RowView> rows = new ArrayList<>();
    for (Overrides.Entry entry : entries) {
      String id = Draft.row(listing.locale(), entry.key());
      if (page.contains(entry.key())
          || drafts.containsKey(id)
          || saved.contains(id)
          || entry.key().equals(listing.history())) {
        rows.add(row(listing.locale(), entry, drafts.remove(id), saved));
      }
    }
    rows.addAll(
        0,
        drafts.values().stream()
            .map(each -> row(each.draft().locale(), each.entry(), each, saved))
            .toList());
    return rows;
  }

  private RowView row(
      Locale locale, Overrides.Entry entry, @Nullable Unsaved unsaved, List<String> saved) {
    Draft present = new Draft(locale, entry.key(), Draft.digest(entry.texts()), entry.texts());
    // A Revert that was refused has nothing to put into the fields.
    Draft typed = unsaved == null || unsaved.draft().texts().isEmpty() ? null : unsaved.draft();
    boolean conflict = unsaved != null && unsaved.isConflict();
    List<String> faults = unsaved == null ? storedFaults(locale, entry) : unsaved.faults();
    List<String> warnings = unsaved == null ? storedWarnings(locale, entry) : unsaved.warnings();
    boolean asks = typed != null && faults.isEmpty() && (conflict || !warnings.isEmpty());
    boolean foreign = !locale.equals(listing.locale());
    boolean open = !foreign && entry.key().equals(listing.history());
    ResolvedMessage inherited = texts.inherited(locale, entry);
    return new RowView(
        present.row(),
        entry.key(),
        language(locale),
        foreign,
        entry.parameters(),
        notes.arguments(Tag.of(locale), entry.key()),
        fields(typed == null ? present : typed, entry, conflict && typed != null),
        inherited == null ? "" : locales.name(inherited.origin().tag().toLocale()),
        entry.missing(),
        !entry.stored().isEmpty(),
        saved.contains(present.row()),
        typed != null,
        conflict,
        faults,
        warnings,
        present.name(Draft.BUTTON, locales),
        unsaved != null && asks ? unsaved.consent() : "",
        (foreign ? listing.in(locale, locales) : listing)
            .withHistory(open ? "" : entry.key())
            .address(request),
        open ? HistoryView.read(overrides, locale, entry, locales.isRightToLeft(locale)) : null);
  }

  private List<RowView.Field> fields(Draft draft, Overrides.Entry entry, boolean withTheirs) {
    boolean rightToLeft = locales.isRightToLeft(draft.locale());
    Set<String> forms = new LinkedHashSet<>(entry.texts().keySet());
    forms.addAll(draft.texts().keySet());
    List<RowView.Field> fields = new ArrayList<>();
    for (String form : forms) {
      fields.add(
          new RowView.Field(
              draft.fieldName(form, locales),
              form,
              Draft.shown(
                  entry.source().getOrDefault(form, ""),
                  locales.isRightToLeft(locales.defaultLocale())),
              Draft.shown(draft.texts().getOrDefault(form, ""), rightToLeft),
              Draft.shown(withTheirs ? entry.texts().getOrDefault(form, "") : "", rightToLeft),
              notes.form(Tag.of(draft.locale()), entry.key(), form, forms)));
    }
    return fields;
  }

  private List<String> storedFaults(Locale locale, Overrides.Entry entry) {
    return entry.faults().isEmpty()
        ? List.of()
        : proofreader.faults(Wording.of(locale, entry.key(), entry.stored()), entry).stream()
            .map(fault -> "Readers do not see this edit. " + fault)
            .toList();
  }

  private List<String> storedWarnings(Locale locale, Overrides.Entry entry) {
    return entry.stored().isEmpty() || !entry.faults().isEmpty()
        ? List.of()
        : proofreader.warnings(Wording.of(locale, entry.key(), entry.stored()), entry);
  }

  private Language language(Locale locale) {
    return new Language(
        locales.tag(locale),
        locales.name(locale),
        locales.isRightToLeft(locale) ? "rtl" : "ltr",
        listing.in(locale, locales).address(request),
        locales.tag(locale).equals(listing.tag()));
  }

  private Tab tab(Listing.Filter filter, List<Overrides.Entry> found) {
    Listing other = listing.with(filter, 1);
    boolean unknown = filter != Listing.Filter.ALL && texts.isStoreUnread();
    return new Tab(
        StringUtils.capitalize(other.show()),
        unknown ? "?" : Long.toString(found.stream().filter(other::shows).count()),
        other.address(request),
        filter == listing.filter());
  }
}
