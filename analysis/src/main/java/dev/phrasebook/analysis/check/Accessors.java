package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the generated methods. */
final class Accessors {
  private final Tag tag;
  private final Findings findings;

  private Accessors(Tag tag, Findings findings) {
    this.tag = tag;
    this.findings = findings;
  }

  static Accessor.Namespace of(DefaultLocale original, Signatures signatures, Findings findings) {
    Branch root = new Branch("", null);
    for (int id = 0; id < signatures.size(); id++) {
      Signature signature = signatures.get(id);
      Definition definition = requireNonNull(original.definitions().get(signature.key()));
      Branch branch = root;
      for (String part : Keys.split(signature.key())) {
        String key = Keys.join(branch.key, part);
        branch = branch.children.computeIfAbsent(part, unused -> new Branch(key, definition));
      }
      branch.leaf = new Accessor.Leaf("", "", id, signature, definition);
    }
    Accessor.Namespace named =
        new Accessor.Namespace("", "", new Accessors(original.tag(), findings).members(root));
    Accessor.Namespace readable = CapitalKeys.rename(named);
    if (ClassFileLimits.allow(readable, findings.blank())) {
      return readable;
    }
    // With no room for twins, the literal names are the ones that programs may already call.
    return ClassFileLimits.allow(named, findings)
        ? named
        : new Accessor.Namespace("", "", List.of());
  }

  private List<Accessor> members(Branch parent) {
    boolean topLevel = parent.key.isEmpty();
    Map<String, String> names = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String part : parent.children.keySet()) {
      String usual = JavaNames.method(part, topLevel);
      names.put(part, usual);
      uses.merge(usual, 1, Integer::sum);
    }
    names.replaceAll(
        (part, usual) ->
            uses.getOrDefault(usual, 0) > 1 ? JavaNames.exactMethod(part, topLevel) : usual);

    List<Accessor> members = new ArrayList<>();
    Map<String, Branch> owners = new HashMap<>();
    parent.children.forEach(
        (part, branch) -> {
          if (part.equals(names.get(part))) {
            owners.put(
                part, branch); // On a clash, the key that is spelled exactly like the name gets it.
          }
        });
    parent.children.forEach(
        (part, branch) -> {
          String name = requireNonNull(names.get(part));
          Branch owner = owners.computeIfAbsent(name, unused -> branch);
          if (owner != branch) {
            reportCollision(branch.key, requireNonNull(branch.first), owner, name);
          } else if (!branch.children.isEmpty()) {
            members.add(new Accessor.Namespace(branch.key, name, members(branch)));
          } else {
            members.add(named(requireNonNull(branch.leaf), name));
          }
        });
    // A message that is also a namespace is named last, so that it takes no other key's name.
    parent.children.forEach(
        (part, branch) -> {
          if (branch.leaf != null && !branch.children.isEmpty()) {
            String name = JavaNames.messageBeside(requireNonNull(names.get(part)));
            Branch owner = owners.putIfAbsent(name, branch);
            if (owner == null) {
              members.add(named(branch.leaf, name));
            } else {
              reportCollision(branch.key, branch.leaf.definition(), owner, name);
            }
          }
        });
    return members;
  }

  private static Accessor.Leaf named(Accessor.Leaf leaf, String name) {
    return new Accessor.Leaf(name, name, leaf.id(), leaf.signature(), leaf.definition());
  }

  private void reportCollision(String key, Definition definition, Branch owner, String name) {
    findings.entry(
        Check.NAME_COLLISION,
        tag,
        key,
        definition.entry().origin().keyPlace(),
        "and " + tag + "." + owner.key + " would both be the method " + name + ". Rename one.");
  }

  /** One part of a dotted key, whose method is not named yet. */
  private static final class Branch {
    final String key;
    final @Nullable Definition first;
    final Map<String, Branch> children = new LinkedHashMap<>();
    Accessor.@Nullable Leaf leaf;

    Branch(String key, @Nullable Definition first) {
      this.key = key;
      this.first = first;
    }
  }
}
