package dev.phrasebook.spring.editor;

import dev.phrasebook.ConflictException;
import dev.phrasebook.Overrides;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import dev.phrasebook.analysis.ListGaps;
import java.security.Principal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.servlet.function.ServerRequest;

/** Takes the drafts of one request, and knows what became of each. */
final class Submission {
  private static final String UNCONFIRMED =
      "The store did not confirm this edit, so it may not be saved. Try again, and tell a developer if this goes on.";

  private final Overrides overrides;
  private final Texts texts;
  private final Proofreader proofreader;
  private final ServerRequest request;
  private final Map<Locale, Map<String, Overrides.Entry>> entries = new HashMap<>();
  private final List<Unsaved> unsaved = new ArrayList<>();
  private final List<String> saved = new ArrayList<>();
  private HttpStatusCode status = HttpStatus.OK;

  Submission(Overrides overrides, Proofreader proofreader, ServerRequest request) {
    this.overrides = overrides;
    this.texts = new Texts(overrides);
    this.proofreader = proofreader;
    this.request = request;
  }

  List<Unsaved> unsaved() {
    return unsaved;
  }

  /** The {@linkplain Draft#row rows} that are stored as was asked. */
  List<String> saved() {
    return saved;
  }

  /** That of the gravest refusal. */
  HttpStatusCode status() {
    return status;
  }

  /** Carries a draft on to the next page. */
  void keep(Draft draft) {
    Unsaved checked = check(draft);
    if (checked != null) {
      unsaved.add(checked);
    }
  }

  void refuse(Draft draft, String fault) {
    refuse(new Unsaved(draft, entry(draft), Unsaved.UNPROCESSABLE, List.of(fault), List.of()));
  }

  /** Stores a draft, unless it has a fault, or a warning or conflict that was not accepted. */
  void save(Draft draft) {
    Unsaved checked = check(draft);
    if (checked == null) {
      saved.add(draft.row());
    } else if (checked.faults().isEmpty()
        && ((checked.warnings().isEmpty() && !checked.isConflict())
            || request.param(checked.consent()).isPresent())) {
      store(checked, checked.entry().stored());
    } else {
      refuse(checked);
    }
  }

  /** Stores a script's draft. It names the stored forms that it replaces, and reads no warnings. */
  void save(Locale locale, String key, Map<String, String> forms, Map<String, String> basedOn) {
    Overrides.Entry entry = entries(locale).get(key);
    if (entry == null) {
      throw new IllegalArgumentException("There is no such key.");
    }
    Draft draft = new Draft(locale, key, Draft.digest(entry.texts()), forms);
    Unsaved checked = check(draft);
    if (checked == null) {
      saved.add(draft.row());
    } else if (checked.faults().isEmpty()) {
      store(checked, basedOn);
    } else {
      refuse(checked);
    }
  }

  /** Returns null if the row already is as the draft has it, as after a double click. */
  private @Nullable Unsaved check(Draft draft) {
    Overrides.Entry entry = entry(draft);
    String present = Draft.digest(entry.texts());
    boolean revert = draft.texts().isEmpty();
    Wording wording = wording(draft, entry);
    if (revert ? entry.stored().isEmpty() : isPresent(draft, wording, entry)) {
      return null;
    }
    HttpStatusCode refusal =
        present.equals(draft.base()) ? Unsaved.UNPROCESSABLE : HttpStatus.CONFLICT;
    Unsaved sound = new Unsaved(draft, entry, refusal, List.of(), List.of());
    if (revert) {
      return sound;
    }
    if (entry.texts().isEmpty()) {
      return sound.refused(Unsaved.UNPROCESSABLE, "The application no longer has this text.");
    }
    List<String> faults = proofreader.faults(wording, entry);
    List<String> warnings = faults.isEmpty() ? proofreader.warnings(wording, entry) : List.of();
    return new Unsaved(draft, entry, refusal, faults, warnings);
  }

  private static boolean isPresent(Draft draft, Wording wording, Overrides.Entry entry) {
    return !wording.forms().isEmpty()
        && (wording.forms().equals(entry.stored())
            || Draft.digest(draft.texts()).equals(Draft.digest(entry.texts())));
  }

  private void store(Unsaved checked, Map<String, String> basedOn) {
    Draft draft = checked.draft();
    if (status.is5xxServerError()) { // Each further try would wait for the same timeout.
      refuse(checked.refused(status, UNCONFIRMED));
      return;
    }
    try {
      overrides.save(
          wording(draft, checked.entry()),
          basedOn,
          request.principal().map(Principal::getName).orElse(""));
      saved.add(draft.row());
    } catch (ConflictException e) {
      entries.remove(draft.locale());
      Unsaved again = check(draft);
      if (again == null) {
        saved.add(draft.row());
      } else {
        refuse(
            new Unsaved(
                draft, again.entry(), HttpStatus.CONFLICT, again.faults(), again.warnings()));
      }
    } catch (StoreException e) {
      Editor.LOG.log(System.Logger.Level.WARNING, "An edit could not be stored.", e);
      refuse(checked.refused(HttpStatus.SERVICE_UNAVAILABLE, UNCONFIRMED));
    }
  }

  private void refuse(Unsaved refused) {
    unsaved.add(refused);
    if (refused.status().value() > status.value()) {
      status = refused.status();
    }
  }

  private static Wording wording(Draft draft, Overrides.Entry entry) {
    Map<String, String> forms = new HashMap<>(draft.texts());
    forms
        .entrySet()
        .removeIf(form -> !ListGaps.isFilledIn(form.getValue(), entry.source().get(form.getKey())));
    return Wording.of(draft.locale(), draft.key(), forms);
  }

  private Overrides.Entry entry(Draft draft) {
    Overrides.Entry gone =
        new Overrides.Entry(draft.key(), List.of(), Map.of(), Map.of(), Map.of(), false, List.of());
    return entries(draft.locale()).getOrDefault(draft.key(), gone);
  }

  private Map<String, Overrides.Entry> entries(Locale locale) {
    return entries.computeIfAbsent(locale, texts::entries);
  }
}
