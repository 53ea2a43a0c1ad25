package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The default locale's messages and their signatures. It does not change after construction, so
 * threads can share it.
 */
final class DefaultLocale {
  private final Tag tag;
  private final Findings findings;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Signature> signatures = new HashMap<>();
  private final Set<String> namespaces = new HashSet<>(Set.of(""));

  private final Declarations declarations;
  private boolean compiled;

  /** Takes the messages and the signatures that a library was built with. */
  DefaultLocale(Library library, Findings findings) {
    this(library.settings().defaultLocale(), null, Map.of(), JavaTypes.WITHOUT_COMPILER, findings);
    compiled = true;
    definitions.putAll(library.of(tag));
    library.signatures().all().forEach(signature -> signatures.put(signature.key(), signature));
    collectNamespaces();
  }

  DefaultLocale(
      Tag tag,
      Entry.@Nullable Group root,
      Map<String, DeclaredFormat> formats,
      JavaTypes types,
      Findings findings) {
    this.tag = tag;
    this.findings = findings;
    this.declarations = new Declarations(tag, root, formats, types, findings);
    if (root != null) {
      collect("", root);
    }
    Map<String, String> links = new Links(tag, definitions, Map.of(), findings).resolve();
    links.forEach(
        (key, target) -> {
          Signature linked = signatures.get(target);
          if (linked == null) { // The target was past a limit.
            definitions.remove(key);
          } else {
            define(linked.withKey(key), requireNonNull(definitions.get(key)));
          }
        });
    declarations.reportUnused();
    signatures.replaceAll((key, each) -> withOwnEnum(each, links.getOrDefault(key, key)));
    PartSignatures parts = new PartSignatures(this, declarations, findings);
    Map<String, Signature> whole = new HashMap<>();
    definitions
        .keySet()
        .forEach(key -> whole.put(key, parts.resolve(requireNonNull(signatures.get(key)))));
    signatures.putAll(whole);
    collectNamespaces();
  }

  private void collectNamespaces() {
    for (String key : definitions.keySet()) {
      String parent = Keys.parent(key);
      while (namespaces.add(parent)) {
        parent = Keys.parent(parent);
      }
    }
  }

  private Signature withOwnEnum(Signature signature, String declaringKey) {
    String type = declarations.selectorType(declaringKey);
    if (type == null || signature.shape() != Signature.Shape.SELECT) {
      return signature;
    }
    List<Parameter> parameters = new ArrayList<>(signature.parameters());
    parameters.set(0, new Parameter(parameters.get(0).name(), type));
    return signature.withParameters(List.copyOf(parameters));
  }

  private void collect(String key, Entry entry) {
    Entry own = entry instanceof Entry.Group group ? FlatKeys.ownMessage(group, tag) : null;
    if (own == null || key.isEmpty()) {
      collectOne(key, entry);
      return;
    }
    // Reserve the message's position but read it last, so sibling keys inherit no declaration.
    definitions.put(key, new Definition(Shapes.message(own), own));
    ((Entry.Group) entry)
        .keysBeside(own)
        .forEach((name, child) -> collect(Keys.join(key, name), child));
    collectOne(key, own);
  }

  private void collectOne(String key, Entry entry) {
    Select select = declarations.read(key, entry);
    if (select == null
        && entry instanceof Entry.Group group
        && (key.isEmpty() || !Shapes.isPlural(group, tag))) {
      definitions.remove(key); // An invalid select is treated as a namespace.
      group.children().forEach((name, child) -> collect(Keys.join(key, name), child));
      return;
    }
    Definition definition = new Definition(select == null ? Shapes.message(entry) : select, entry);
    definitions.put(key, definition);
    if (!(entry instanceof Entry.Reference)) {
      define(Shapes.signature(key, definition), definition);
    }
  }

  private void define(Signature inferred, Definition definition) {
    String key = inferred.key();
    Signature signature = declarations.apply(inferred, definition.message() instanceof Link);
    if (signature.parameters().size() > Limits.PARAMETERS
        || signature.names().stream().anyMatch(name -> name.length() > Limits.NAME_LENGTH)) {
      findings.entry(
          Check.LIMIT,
          tag,
          key,
          definition.place("", ""),
          "has more than "
              + Limits.PARAMETERS
              + " placeholders, or one whose name is longer than "
              + Limits.show(Limits.NAME_LENGTH)
              + " characters. Split or shorten it.");
      definitions.remove(key);
    } else {
      signatures.put(key, signature);
    }
  }

  Tag tag() {
    return tag;
  }

  /** Whether a locale's files hold the source texts, rather than translations or overrides. */
  boolean isWrittenIn(Tag locale) {
    return !compiled && locale.equals(tag);
  }

  /** The messages by key, in file order. */
  Map<String, Definition> definitions() {
    return definitions;
  }

  /** Follows links to the message that they stand for. */
  Definition endOf(Definition definition) {
    Definition target =
        definition.message() instanceof Link link ? definitions.get(link.target()) : null;
    return target == null ? definition : endOf(target);
  }

  @Nullable Signature signature(String key) {
    return signatures.get(key);
  }

  Signatures signatures() {
    return new Signatures(
        definitions.keySet().stream().map(key -> requireNonNull(signatures.get(key))).toList());
  }

  boolean isNamespace(String key) {
    return namespaces.contains(key);
  }
}
