package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.state.CatalogState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** Fills the page's template, which escapes every value. */
final class EditorPage {
  private static final int PAGE_SIZE = 50;
  private static final Class<?> MEMORY_STORE = Store.inMemory().getClass();

  private final Template template =
      Mustache.compiler().emptyStringIsFalse(true).compile(resource());
  private final Locales locales;
  private final Overrides overrides;

  record Language(String tag, String name, String dir, boolean chosen) {}

  record Tab(String name, long count, String address, boolean chosen) {}

  record Hidden(String name, String value) {}

  record Field(String name, String form, String source, String text, String theirs, String hint) {}

  record Row(
      String key,
      List<String> parameters,
      List<String> notes,
      List<Field> fields,
      String base,
      boolean missing,
      boolean edited,
      boolean changed,
      boolean saved,
      List<String> faults,
      List<String> warnings,
      String action,
      String historyAddress,
      @Nullable HistoryView history) {}

  EditorPage(Translator translator) {
    locales = translator.locales();
    overrides = translator.overrides();
  }

  String render(
      ServerRequest request, Listing listing, List<Overrides.Entry> entries, EditResult result) {
    List<Overrides.Entry> found = entries.stream().filter(listing::shows).toList();
    int pages = Math.max(1, (found.size() + PAGE_SIZE - 1) / PAGE_SIZE);
    int page = Math.min(listing.page(), pages);
    // The edited key and the open history stay in sight, even if they have left the filter.
    Set<String> shown =
        found.stream()
            .skip((page - 1L) * PAGE_SIZE)
            .limit(PAGE_SIZE)
            .map(Overrides.Entry::key)
            .collect(toSet());
    TranslatorNotes notes = new TranslatorNotes(CatalogState.of(overrides).snapshot());
    Map<String, Object> model = new HashMap<>();
    model.put(
        "rows",
        entries.stream()
            .filter(
                entry ->
                    shown.contains(entry.key())
                        || entry.key().equals(result.key())
                        || entry.key().equals(listing.history()))
            .map(
                entry ->
                    row(
                        request,
                        listing,
                        entry,
                        notes,
                        entry.key().equals(result.key()) ? result : EditResult.saved("")))
            .toList());
    model.put("root", request.servletRequest().getContextPath() + Editor.PATH);
    model.put("search", listing.search());
    model.put("show", listing.show());
    model.put("original", language(locales.defaultLocale(), listing));
    model.put("target", language(listing.locale(), listing));
    model.put(
        "languages",
        Stream.concat(locales.available().stream(), Stream.of(listing.locale()))
            .map(locale -> language(locale, listing))
            .distinct()
            .toList());
    model.put(
        "tabs",
        Stream.of(Listing.Filter.values())
            .map(filter -> tab(request, listing, filter, entries))
            .toList());
    model.put("tokens", tokens(request));
    model.put("position", pages == 1 ? "" : "Page " + page + " of " + pages);
    model.put(
        "previous", page == 1 ? "" : listing.with(listing.filter(), page - 1).address(request));
    model.put(
        "next", page == pages ? "" : listing.with(listing.filter(), page + 1).address(request));
    model.put("inMemory", editsStayInMemory());
    return template.execute(model);
  }

  /** Asked for each page, because the application may change its backends at any time. */
  private boolean editsStayInMemory() {
    return overrides.status().stream()
        .map(Overrides.Status::backend)
        .filter(Store.class::isInstance)
        .findFirst()
        .map(MEMORY_STORE::isInstance)
        .orElse(true);
  }

  private Row row(
      ServerRequest request,
      Listing listing,
      Overrides.Entry entry,
      TranslatorNotes notes,
      EditResult result) {
    Tag target = Tag.of(listing.tag());
    Set<String> forms = new LinkedHashSet<>(entry.texts().keySet());
    forms.addAll(result.typed().keySet());
    List<Field> fields = new ArrayList<>();
    for (String form : forms) {
      String present = entry.texts().getOrDefault(form, "");
      fields.add(
          new Field(
              Editor.TEXT_FIELD + form,
              form,
              entry.source().getOrDefault(form, ""),
              result.typed().getOrDefault(form, present),
              result.isConflict() ? present : "",
              notes.form(target, entry.key(), form, forms)));
    }
    boolean changed = !result.key().isEmpty();
    List<String> faults =
        result.faults().isEmpty()
            ? entry.faults().stream()
                .map(fault -> "Saved, but readers do not see it: " + fault)
                .toList()
            : result.faults();
    boolean edited = !entry.stored().isEmpty();
    boolean open = entry.key().equals(listing.history());
    Listing closed = listing.withHistory("");
    return new Row(
        entry.key(),
        entry.parameters(),
        notes.arguments(target, entry.key()),
        fields,
        requireNonNullElse(result.base(), FormsField.encode(entry.stored())),
        entry.missing(),
        edited,
        changed,
        changed && faults.isEmpty(),
        faults,
        edited && faults.isEmpty() ? notes.warnings(target, entry.key()) : List.of(),
        (open ? listing : closed).address(request),
        open
            ? closed.address(request)
            : listing.withHistory(entry.key()).address(request) + "#history",
        open ? HistoryView.read(overrides, listing.locale(), entry) : null);
  }

  private Language language(Locale locale, Listing listing) {
    String tag = locales.tag(locale);
    return new Language(
        tag,
        locales.name(locale),
        locales.isRightToLeft(locale) ? "rtl" : "ltr",
        tag.equals(listing.tag()));
  }

  private static Tab tab(
      ServerRequest request,
      Listing listing,
      Listing.Filter filter,
      List<Overrides.Entry> entries) {
    Listing other = listing.with(filter, 1);
    return new Tab(
        StringUtils.capitalize(other.show()),
        entries.stream().filter(other::shows).count(),
        other.address(request),
        filter == listing.filter());
  }

  /** Our own token, and whatever Spring Security asks of forms. */
  private static List<Hidden> tokens(ServerRequest request) {
    List<Hidden> tokens = new ArrayList<>(List.of(new Hidden("token", Guard.token(request))));
    RequestDataValueProcessor processor =
        new RequestContext(request.servletRequest()).getRequestDataValueProcessor();
    Map<String, String> fields =
        processor == null ? null : processor.getExtraHiddenFields(request.servletRequest());
    if (fields != null) {
      fields.forEach((name, value) -> tokens.add(new Hidden(name, value)));
    }
    return tokens;
  }

  private static String resource() {
    try {
      return new ClassPathResource("editor.html", EditorPage.class).getContentAsString(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
