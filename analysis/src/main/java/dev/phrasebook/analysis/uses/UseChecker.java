package dev.phrasebook.analysis.uses;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The rules for a key that is written as a string, against one catalogue. */
public final class UseChecker {
  private final KeyIndex index;
  private final Policy policy;
  private final Predicate<String> definedElsewhere;
  private final Tag defaultLocale;
  private final Set<String> keys;

  /**
   * Makes the rules for a catalogue.
   *
   * @param definedElsewhere whether a bundle or another catalogue has a key
   */
  public UseChecker(KeyIndex index, Policy policy, Predicate<String> definedElsewhere) {
    this.index = index;
    this.policy = policy;
    this.definedElsewhere = definedElsewhere;
    this.defaultLocale = index.defaultLocale();
    this.keys = index.parameters().keySet();
  }

  /** Returns what is wrong with a use, at the levels of the settings. */
  public List<Finding> check(KeyUse use) {
    if (use.kind() != KeyUse.Kind.REQUIRED) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    String key = use.key();
    KeyIndex.Parameters parameters = index.parameters().get(key);
    if (parameters != null) {
      argumentFault(parameters, use.arguments())
          .flatMap(fault -> finding(Check.WRONG_ARGUMENTS, use, fault))
          .ifPresent(findings::add);
      if (use.unescaped() && !Keys.isHtml(key)) {
        finding(
                Check.UNESCAPED_TEXT,
                use,
                "is plain text, but nothing escapes it or its arguments here. Show it with th:text"
                    + " or [[...]], or end its key in _html if it is markup.")
            .ifPresent(findings::add);
      }
    } else if (isUnknown(key)) {
      finding(Check.UNKNOWN_KEY, use, absence(key)).ifPresent(findings::add);
    }
    return findings;
  }

  /** Returns the default locale's keys that a use shows, or could show. Links are not followed. */
  public List<String> keysUsedBy(KeyUse use) {
    return use.kind() == KeyUse.Kind.PREFIX
        ? keys.stream()
            .filter(key -> key.startsWith(use.key()) || use.key().startsWith(key + "."))
            .toList()
        : index.ownerOf(use.key()).stream().toList();
  }

  /** Whether any locale has a message or a form of one under a key, be it a broken one. */
  public boolean defines(String key) {
    return index.defines(key);
  }

  /** A key's absence proves nothing while a file of the default locale cannot be read. */
  private boolean isUnknown(String key) {
    return !policy.silences(Check.UNKNOWN_KEY, defaultLocale, key)
        && index.complete()
        && !defines(key)
        && !definedElsewhere.test(key);
  }

  private String absence(String key) {
    Optional<String> member = keys.stream().filter(each -> each.startsWith(key + ".")).findFirst();
    if (member.isPresent()) {
      return "is a namespace, not a message. Name one of its keys, such as " + member.get() + ".";
    }
    return "is in no locale file or bundle. "
        + Spelling.nearest(key, keys)
            .map(meant -> "Did you mean " + meant + "?")
            .orElse("Add it to " + defaultLocale + ", or list it under ignore.");
  }

  private static Optional<String> argumentFault(
      KeyIndex.Parameters parameters, Arguments arguments) {
    if (arguments instanceof Arguments.Positional given) {
      List<String> positions = parameters.positions();
      List<String> lacking =
          positions.stream().skip(given.count()).filter(parameters.names()::contains).toList();
      return lacking.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "gets no value for "
                  + placeholders(lacking)
                  + ". Pass its arguments in the order ("
                  + String.join(", ", positions)
                  + ").");
    }
    return arguments instanceof Arguments.Named given
        ? nameFault(parameters.names(), given.names())
        : Optional.empty();
  }

  private static Optional<String> nameFault(List<String> needed, List<String> given) {
    List<String> lacking = needed.stream().filter(name -> !given.contains(name)).toList();
    List<String> strange = given.stream().filter(name -> !needed.contains(name)).toList();
    if (lacking.isEmpty() && strange.isEmpty()) {
      return Optional.empty();
    }
    List<String> faults = new ArrayList<>();
    if (!strange.isEmpty()) {
      faults.add("has no " + placeholders(strange));
    }
    if (!lacking.isEmpty()) {
      faults.add("gets no value for " + placeholders(lacking));
    }
    return Optional.of(
        String.join(", and ", faults)
            + (needed.isEmpty()
                ? ". Pass no arguments."
                : ". Pass " + String.join(", ", needed) + " by name."));
  }

  private static String placeholders(List<String> names) {
    return names.stream().map(name -> "%{" + name + "}").collect(joining(", "));
  }

  private Optional<Finding> finding(Check check, KeyUse use, String fault) {
    return policy.silences(check, defaultLocale, use.key())
        ? Optional.empty()
        : Optional.of(
            new Finding(
                check,
                policy.level(check),
                Keys.join(defaultLocale.toString(), use.key()),
                use.place(),
                use.key() + " " + fault));
  }
}
