package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives keys in capitals the names that Java would, wherever no other key has or wants them. */
final class CapitalKeys {
  private CapitalKeys() {}

  static Accessor.Namespace rename(Accessor.Namespace root) {
    return new Accessor.Namespace("", "", "", members(root));
  }

  private static List<Accessor> members(Accessor.Namespace namespace) {
    Map<String, String> wanted = new HashMap<>();
    Map<String, Integer> claims = new HashMap<>();
    for (Accessor member : namespace.members()) {
      String name = wantedName(member, namespace.key().isEmpty());
      wanted.put(member.literalName(), name);
      claims.merge(name, 1, Integer::sum);
    }
    List<Accessor> members = new ArrayList<>();
    for (Accessor member : namespace.members()) {
      String literal = member.literalName();
      String name = wanted.getOrDefault(literal, literal);
      if (wanted.containsKey(name) || claims.getOrDefault(name, 0) > 1) {
        name = literal;
      }
      members.add(
          member instanceof Accessor.Leaf leaf
              ? new Accessor.Leaf(name, literal, leaf.id(), leaf.signature(), leaf.definition())
              : new Accessor.Namespace(
                  member.key(), name, literal, members((Accessor.Namespace) member)));
    }
    return members;
  }

  /** A key that has its exact spelling because of a clash keeps it. */
  private static String wantedName(Accessor member, boolean topLevel) {
    String part = Keys.last(member.key());
    String usual = JavaNames.method(part, topLevel);
    String readable = JavaNames.method(JavaNames.withoutCapitalRuns(part), topLevel);
    if (member.literalName().equals(JavaNames.messageBeside(usual))) {
      return JavaNames.messageBeside(readable);
    }
    return member.literalName().equals(usual) ? readable : member.literalName();
  }
}
