package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.ConflictException;
import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import dev.phrasebook.StoreException;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import dev.phrasebook.analysis.ListGaps;
import java.net.URI;
import java.net.URLEncoder;
import java.security.Principal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Answers the editor's requests. */
final class Editor {
  static final String PATH = "/phrasebook";

  /** By its number, because Spring 6 and 7 name it differently. */
  private static final HttpStatusCode UNPROCESSABLE = HttpStatusCode.valueOf(422);

  static final String TEXT_FIELD = "text:";
  static final System.Logger LOG = System.getLogger("dev.phrasebook");

  private final Locales locales;
  private final Overrides overrides;
  private final EditorPage page;

  Editor(Translator translator, EditorPage page) {
    locales = translator.locales();
    overrides = translator.overrides();
    this.page = page;
  }

  ServerResponse show(ServerRequest request) {
    return withListing(
        request,
        listing ->
            render(
                HttpStatus.OK,
                request,
                listing,
                EditResult.saved(request.param("saved").orElse(""))));
  }

  ServerResponse download() {
    return ServerResponse.ok()
        .contentType(new MediaType(MediaType.APPLICATION_YAML, UTF_8))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=overrides.yml")
        .cacheControl(CacheControl.noStore())
        .body(OverridesYaml.of(overrides.stored()).getBytes(UTF_8));
  }

  ServerResponse change(ServerRequest request) {
    return withListing(
        request,
        listing -> {
          String key = request.param("key").orElse("");
          return overrides.entries(listing.locale()).stream()
              .filter(entry -> entry.key().equals(key))
              .findFirst()
              .map(entry -> change(request, listing, entry))
              .orElseGet(
                  () ->
                      badRequest(
                          "There is no such key. Go back, copy your text, and load the editor again."));
        });
  }

  private ServerResponse change(ServerRequest request, Listing listing, Overrides.Entry entry) {
    Optional<Map<String, String>> restored = restored(request);
    // A restored text that is not stored lands in the fields, like a typed one.
    Map<String, String> typed =
        restored.filter(forms -> !forms.isEmpty()).orElseGet(() -> typed(request));
    String base = request.param("base").orElse("");
    boolean revert = restored.filter(Map::isEmpty).isPresent();
    Wording wording =
        Wording.of(listing.locale(), entry.key(), restored.orElseGet(() -> filledIn(typed, entry)));
    List<String> faults = revert ? List.of() : faults(wording, entry);
    if (!faults.isEmpty()) {
      return render(
          UNPROCESSABLE, request, listing, new EditResult(entry.key(), typed, base, faults));
    }
    try {
      overrides.save(
          wording, FormsField.decode(base), request.principal().map(Principal::getName).orElse(""));
    } catch (ConflictException e) {
      return render(
          HttpStatus.CONFLICT,
          request,
          listing,
          new EditResult(
              entry.key(),
              typed,
              null,
              List.of(
                  "Someone else has changed this text meanwhile. Theirs is shown above yours. "
                      + (revert ? "Revert again to take it away." : "Save again to replace it."))));
    } catch (StoreException e) {
      LOG.log(System.Logger.Level.WARNING, "An edit could not be stored.", e);
      return render(
          HttpStatus.SERVICE_UNAVAILABLE,
          request,
          listing,
          new EditResult(
              entry.key(),
              typed,
              base,
              List.of(
                  "The store did not confirm this edit, so it may not be saved. Try again, and tell a developer if this goes on.")));
    }
    return ServerResponse.seeOther(
            URI.create(
                listing.address(request)
                    + "&saved="
                    + URLEncoder.encode(entry.key(), UTF_8)
                    + "#changed"))
        .build();
  }

  /** The forms that a button asks for in place of the typed ones. Revert asks for none. */
  private static Optional<Map<String, String>> restored(ServerRequest request) {
    return request.param("revert").isPresent()
        ? Optional.of(Map.of())
        : request.param("restore").map(FormsField::decode);
  }

  /** Browsers send every line break as CRLF. */
  private static Map<String, String> typed(ServerRequest request) {
    Map<String, String> typed = new LinkedHashMap<>();
    request
        .params()
        .forEach(
            (name, values) -> {
              if (name.startsWith(TEXT_FIELD)) {
                typed.put(name.substring(TEXT_FIELD.length()), values.get(0).replace("\r\n", "\n"));
              }
            });
    return typed;
  }

  private static Map<String, String> filledIn(Map<String, String> typed, Overrides.Entry entry) {
    Map<String, String> forms = new HashMap<>(typed);
    forms
        .entrySet()
        .removeIf(form -> !ListGaps.isFilledIn(form.getValue(), entry.source().get(form.getKey())));
    return forms;
  }

  private List<String> faults(Wording wording, Overrides.Entry entry) {
    if (wording.forms().isEmpty()) {
      return List.of("Write a text. To go back to the one from the files, use Revert.");
    }
    if (OverridesYaml.isList(entry.texts())
        && ListGaps.firstGap(entry.texts().keySet(), wording.forms()::containsKey).isPresent()) {
      return List.of(ListGaps.ADVICE);
    }
    return overrides.check(wording);
  }

  private ServerResponse withListing(
      ServerRequest request, Function<Listing, ServerResponse> answer) {
    try {
      return answer.apply(Listing.of(request, locales));
    } catch (IllegalArgumentException e) {
      return badRequest(String.valueOf(e.getMessage()));
    }
  }

  private static ServerResponse badRequest(String reason) {
    return ServerResponse.badRequest()
        .contentType(MediaType.TEXT_PLAIN)
        .header("X-Content-Type-Options", "nosniff")
        .body(reason);
  }

  private ServerResponse render(
      HttpStatusCode status, ServerRequest request, Listing listing, EditResult result) {
    return ServerResponse.status(status)
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .cacheControl(CacheControl.noStore())
        .header(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'self'; form-action 'self'; frame-ancestors 'none'")
        .body(
            page.render(request, listing, overrides.entries(listing.locale()), result)
                .getBytes(UTF_8));
  }
}
