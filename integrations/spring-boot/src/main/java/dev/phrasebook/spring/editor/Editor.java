package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Locales;
import dev.phrasebook.Overrides;
import dev.phrasebook.Translator;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.state.CatalogState;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * Answers the editor's requests. The page is one form, and every button posts it to the address of
 * the page to show next, so drafts go along without a script and without a state on the server.
 */
final class Editor {
  static final String PATH = "/phrasebook";
  static final System.Logger LOG = System.getLogger("dev.phrasebook");

  private static final String TEXT_FIELD = "text:";

  /** The saved rows are named in an address, which servers limit. */
  private static final int MAX_MARKED_ROWS = 200;

  private final PageTemplate template = new PageTemplate("editor.html", true);
  private final Translator translator;
  private final Locales locales;
  private final Overrides overrides;
  private final Texts texts;
  private final Proofreader proofreader;
  private final Paging paging;
  private final SignOut signOut;

  Editor(Translator translator, Paging paging, SignOut signOut) {
    this.translator = translator;
    locales = translator.locales();
    overrides = translator.overrides();
    texts = new Texts(overrides);
    proofreader = new Proofreader(CatalogState.of(overrides));
    this.paging = paging;
    this.signOut = signOut;
  }

  /** Whether a request that no handler has seen yet is a post to the editor. */
  static boolean isPostedTo(HttpServletRequest request, Locales locales) {
    String address = request.getRequestURI();
    if (!request.getMethod().equals("POST") || !address.endsWith(PATH)) {
      return false;
    }
    int start = request.getContextPath().length();
    int end = address.length() - PATH.length();
    return end <= start || locales.find(address.substring(start + 1, end)).isPresent();
  }

  ServerResponse show(ServerRequest request) {
    List<String> saved = request.params().getOrDefault("saved", List.of());
    return render(HttpStatus.OK, request, Listing.of(request, locales), List.of(), saved);
  }

  ServerResponse download() {
    if (texts.isStoreUnread()) {
      return inWords(
          HttpStatus.SERVICE_UNAVAILABLE,
          "The store has not answered, so there is nothing to download yet. Try again later.");
    }
    return ServerResponse.ok()
        .contentType(new MediaType(MediaType.APPLICATION_YAML, UTF_8))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=overrides.yml")
        .cacheControl(CacheControl.noStore())
        .body(OverridesYaml.of(overrides.stored()).getBytes(UTF_8));
  }

  ServerResponse change(ServerRequest request) {
    try {
      return change(request, Listing.of(request, locales));
    } catch (IllegalArgumentException e) {
      return inWords(HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage()));
    }
  }

  private ServerResponse change(ServerRequest request, Listing listing) {
    HttpServletRequest post = request.servletRequest();
    List<Draft> drafts = Draft.typed(post.getParameterMap(), locales);
    if (request.param("sign-out").isPresent()) {
      Map<String, Object> model = WaitingPage.model("leaving", post, drafts, locales);
      model.put("signOut", signOut.address(post));
      return WaitingPage.TEMPLATE.answer(HttpStatus.OK, model);
    }
    drafts.removeIf(draft -> draft.row().equals(post.getParameter("discard")));
    Submission submission = new Submission(overrides, proofreader, request);
    request.param("key").ifPresent(key -> saveForScript(request, listing, key, submission));
    if (request.param("tidy").isPresent()) {
      for (Wording same : texts.sameAsFiles()) {
        submission.save(Tag.of(same.locale()).toLocale(), same.key(), Map.of(), same.forms());
      }
    }
    Optional<Draft> restored = restored(request);
    Optional<Draft> inTheWay =
        restored.flatMap(old -> drafts.stream().filter(d -> d.row().equals(old.row())).findAny());
    inTheWay.ifPresentOrElse(
        draft -> {
          drafts.remove(draft);
          submission.refuse(draft, "Save or discard what you typed here first.");
        },
        () -> restored.ifPresent(submission::save));
    drafts.forEach(request.param("save").isPresent() ? submission::save : submission::keep);

    if (!submission.unsaved().isEmpty() || !listing.unknownLanguage().isEmpty()) {
      return render(
          submission.status(), request, listing, submission.unsaved(), submission.saved());
    }
    StringBuilder address = new StringBuilder(listing.address(request));
    submission.saved().stream()
        .limit(MAX_MARKED_ROWS)
        .forEach(row -> address.append("&saved=").append(row));
    submission.saved().stream().findFirst().ifPresent(row -> address.append("#").append(row));
    return ServerResponse.seeOther(URI.create(address.toString())).build();
  }

  /** What a Revert or Restore button asks for. */
  private Optional<Draft> restored(ServerRequest request) {
    return request.params().entrySet().stream()
        .filter(field -> field.getKey().startsWith(Draft.BUTTON))
        .findFirst()
        .map(
            field ->
                Draft.named(field.getKey(), FormsField.decode(field.getValue().get(0)), locales));
  }

  /** A script posts one key, in fields with fixed names. */
  private static void saveForScript(
      ServerRequest request, Listing listing, String key, Submission submission) {
    if (!listing.unknownLanguage().isEmpty()) {
      throw new IllegalArgumentException(Listing.UNKNOWN_LANGUAGE);
    }
    Map<String, String> typed = new LinkedHashMap<>();
    request
        .params()
        .forEach(
            (name, values) -> {
              if (name.startsWith(TEXT_FIELD)) {
                typed.put(name.substring(TEXT_FIELD.length()), values.get(0).replace("\r\n", "\n"));
              }
            });
    Map<String, String> forms =
        request.param("revert").isPresent()
            ? Map.of()
            : request
                .param("restore")
                .map(FormsField::decode)
                .orElse(typed.isEmpty() ? Map.of("", "") : typed);
    submission.save(
        listing.locale(), key, forms, FormsField.decode(request.param("base").orElse("")));
  }

  static ServerResponse inWords(HttpStatus status, String reason) {
    return ServerResponse.status(status)
        .contentType(MediaType.TEXT_PLAIN)
        .header("X-Content-Type-Options", "nosniff")
        .body(reason);
  }

  private ServerResponse render(
      HttpStatusCode status,
      ServerRequest request,
      Listing listing,
      List<Unsaved> unsaved,
      List<String> saved) {
    Map<String, Object> model =
        new EditorPage(translator, proofreader, request, listing).model(paging, unsaved, saved);
    model.put("signOut", signOut.address(request.servletRequest()));
    model.put("refused", status.isError());
    boolean unknownLanguage = !listing.unknownLanguage().isEmpty();
    return template.answer(
        unknownLanguage && !status.isError() ? HttpStatus.BAD_REQUEST : status, model);
  }
}
