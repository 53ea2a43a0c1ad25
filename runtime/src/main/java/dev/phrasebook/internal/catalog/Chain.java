package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.html.Isolation;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.CountedForm;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.UnsafeHtml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches locales in order. A locale is loaded only when those before it lack a key. */
final class Chain {
  private static final int EXTRA = -1;

  private final Snapshot snapshot;
  private final List<Tag> tags;
  private final boolean[] foreign;
  private final boolean[] isolating;
  private final @Nullable Bundle[] bundles;

  /** Makes a chain, in which locales of another language than the given one count as foreign. */
  Chain(Snapshot snapshot, List<Tag> tags, String language) {
    this.snapshot = snapshot;
    this.tags = tags;
    bundles = new Bundle[tags.size()];
    foreign = new boolean[tags.size()];
    isolating = new boolean[tags.size()];
    boolean isolate = snapshot.settings().flags().contains(Flag.ISOLATE);
    for (int i = 0; i < foreign.length; i++) {
      isolating[i] = isolate && snapshot.settings().isRightToLeft(tags.get(i));
      foreign[i] = !tags.get(i).language().equals(language);
    }
  }

  @Nullable ResolvedMessage find(int id) {
    return find(id, "", 0, List.of());
  }

  @Nullable ResolvedMessage findExtra(String key) {
    return find(EXTRA, key, 0, List.of());
  }

  /** Makes a plural of the forms in a namespace. One locale's forms never mix with another's. */
  @Nullable ResolvedMessage findForms(String namespace, int from) {
    for (int i = from; i < bundles.length; i++) {
      Bundle bundle = bundle(i);
      Map<PluralForm, Template> forms = new HashMap<>();
      for (PluralForm form : PluralForm.values()) {
        String key = Keys.join(namespace, form.key());
        Message message = bundle.find(snapshot.signatures().idOf(key), key);
        if (message == null) {
          message = bundle.find(EXTRA, new CountedForm(key).storedName());
        }
        if (message instanceof Link link) {
          ResolvedMessage target = follow(link, List.of());
          message = target == null ? null : target.message();
        } else if (message != null && isolating[i]) {
          message = Isolation.apply(message, false);
        }
        if (message instanceof Template text) {
          forms.put(form, text);
        }
      }
      if (!forms.isEmpty()) {
        Plural plural = new Plural(forms, -1);
        return new ResolvedMessage(
            plural, bundle, foreign[i], plural.isPartial() ? findForms(namespace, i + 1) : null);
      }
    }
    return null;
  }

  int positionOf(Bundle bundle) {
    return tags.indexOf(bundle.tag());
  }

  /** The keys that only translations have. */
  Set<String> extraKeys() {
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < bundles.length; i++) {
      keys.addAll(bundle(i).extras().keySet());
    }
    return keys;
  }

  private @Nullable ResolvedMessage find(int id, String extraKey, int from, List<String> followed) {
    for (int i = from; i < bundles.length; i++) {
      Bundle bundle = bundle(i);
      Message message = bundle.find(id, extraKey);
      if (message instanceof Link link) {
        ResolvedMessage target = follow(link, followed);
        if (target != null
            && (isUncheckedMarkup(id, extraKey, link, target)
                || isUnfitToExpose(id, link, target))) {
          continue;
        }
        target = id == EXTRA ? target : rebind(target, link, id, i + 1, followed);
        if (target != null) {
          return target;
        }
      } else if (message != null) {
        if (isolating[i]) {
          message = Isolation.apply(message, Keys.isHtml(key(id, extraKey)));
        }
        ResolvedMessage next = message.isPartial() ? find(id, extraKey, i + 1, followed) : null;
        if (message instanceof Items list && next != null && next.message() instanceof Items rest) {
          message = list.filledFrom(rest, key(id, extraKey));
        }
        return new ResolvedMessage(message, bundle, foreign[i], next);
      }
    }
    return null;
  }

  /** The build checks each locale against the default; three together may still form a circle. */
  private @Nullable ResolvedMessage follow(Link link, List<String> followed) {
    if (followed.contains(link.target())) {
      return null;
    }
    List<String> path = new ArrayList<>(followed);
    path.add(link.target());
    return find(snapshot.signatures().idOf(link.target()), link.target(), 0, path);
  }

  private String key(int id, String extraKey) {
    return id == EXTRA ? extraKey : snapshot.signatures().get(id).key();
  }

  private boolean isUncheckedMarkup(int id, String extraKey, Link link, ResolvedMessage target) {
    if (Keys.isHtml(key(id, extraKey)) && !Keys.isHtml(link.target())) {
      for (ResolvedMessage each = target; each != null; each = each.next()) {
        if (UnsafeHtml.canRunCode(each.message())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A link may lead to a key that only a translation has, or come from a library's extension. */
  private boolean isUnfitToExpose(int id, Link link, ResolvedMessage target) {
    Signatures signatures = snapshot.signatures();
    if (id == EXTRA || signatures.get(id).exposures().isEmpty()) {
      return false;
    }
    Signature signature = signatures.get(id);
    int end = signatures.idOf(link.target());
    if (end >= 0 && signatures.get(end).exposures().containsAll(signature.exposures())) {
      return false;
    }
    Tag locale = target.origin().tag();
    return !new CandidateMessage(
            target.message(), locale, signature, null, snapshot.settings().defaultLocale())
        .faults()
        .isEmpty();
  }

  /** Ties a link's target to the arguments of the key that links to it. */
  private @Nullable ResolvedMessage rebind(
      @Nullable ResolvedMessage target, Link link, int id, int rest, List<String> followed) {
    Signature signature = snapshot.signatures().get(id);
    if (target == null || !signature.canShow(target.message())) {
      return null;
    }
    Message message = target.message().bind(signature);
    ResolvedMessage next = rebind(target.next(), link, id, rest, followed);
    if (next == null && message.isPartial()) {
      next = find(id, "", rest, followed);
    }
    return new ResolvedMessage(message, target.origin(), target.foreign(), next);
  }

  private Bundle bundle(int position) {
    Bundle bundle = bundles[position];
    if (bundle == null) {
      bundle = snapshot.bundle(tags.get(position));
      bundles[position] = bundle;
    }
    return bundle;
  }
}
