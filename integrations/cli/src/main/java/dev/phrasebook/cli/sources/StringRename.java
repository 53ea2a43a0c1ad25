package dev.phrasebook.cli.sources;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.cli.edit.LeafKey;
import dev.phrasebook.code.read.Arrival;
import dev.phrasebook.code.read.Demand;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.KeyText;
import dev.phrasebook.code.read.Need;
import dev.phrasebook.code.read.Provider;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.read.WrittenString;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Changes the strings in Java that are proved to be a renamed key, and lists those that may be. */
final class StringRename {
  private static final Pattern IN_BRACES =
      Pattern.compile("(?<![$\\\\])\\{(" + SourceRename.KEY + ")}");

  /**
   * One way in which a literal is looked up.
   *
   * @param scope what comes before it in the key
   * @param isStart whether more is appended to it
   * @param isSure whether the lookup is known to ask this catalogue in that scope
   */
  private record Way(String scope, boolean isStart, boolean isSure, Demand demand) {}

  private final ProjectSources sources;
  private final Compilation java;
  private final MovedKeys moved;
  private final Set<String> classNames;
  private final Set<Tree> escaping;
  private final Set<Tree> constraintMessages = new HashSet<>();
  private final Map<Tree, List<Way>> ways = new HashMap<>();

  /**
   * Whether a translator with a scope is stored or passed on, so that an injected one may be it.
   */
  private final boolean passesScopes;

  StringRename(ProjectSources sources, MovedKeys moved, Set<String> classNames) {
    this.sources = sources;
    this.moved = moved;
    this.classNames = classNames;
    java = sources.java();
    JavaUses uses = sources.uses();
    escaping = uses.reader().escapingLiterals();
    passesScopes =
        uses.lookups().stream()
            .anyMatch(
                each ->
                    each.demand().need() == Need.TREE
                        && Syntax.name(each.call().getLeaf()).equals("scope"));
    uses.arrivals().forEach(this::add);
  }

  private void add(Arrival arrival) {
    Demand demand = arrival.demand();
    Provider provider = demand.provider();
    TreePath place = arrival.place();
    if (demand.need() == Need.MESSAGE) {
      operands(place).forEach(each -> literals(each).forEach(constraintMessages::add));
    } else if (demand.need() != Need.OTHER) {
      boolean isSure =
          switch (provider.kind()) {
            case CATALOG -> classNames.contains(provider.name());
            case ANY -> true;
            case TRANSLATOR -> !passesScopes || arrival.written().contains(".");
            case BUNDLE, UNKNOWN -> false;
          };
      List<TreePath> operands = operands(place);
      boolean isStart =
          operands.size() > 1
              || !arrival.key().equals(new KeyText(arrival.before() + arrival.written(), true));
      Way way = new Way(provider.scope() + arrival.before(), isStart, isSure, demand);
      literals(operands.get(0))
          .forEach(literal -> ways.computeIfAbsent(literal, unused -> new ArrayList<>()).add(way));
    }
  }

  private static List<TreePath> operands(TreePath sum) {
    Deque<TreePath> operands = new ArrayDeque<>();
    TreePath left = sum;
    while (left.getLeaf() instanceof BinaryTree plus) {
      operands.push(new TreePath(left, plus.getRightOperand()));
      left = new TreePath(left, plus.getLeftOperand());
    }
    operands.push(left);
    return List.copyOf(operands);
  }

  /** An operand may be a constant, whose literal stands elsewhere. */
  private Stream<Tree> literals(TreePath operand) {
    return operand.getLeaf() instanceof LiteralTree
        ? Stream.of(operand.getLeaf())
        : sources.uses().reader().writtenFor(operand).stream()
            .map(each -> operands(each).get(0).getLeaf());
  }

  void change() {
    for (WrittenString string : sources.uses().strings()) {
      TreePath place = string.place();
      String text = string.text().start();
      if (text.isEmpty() || java.end(place) < 0) {
        continue;
      }
      SourceFile file = java.file(place);
      if (!(place.getLeaf() instanceof LiteralTree)) {
        // The parts of a constant sum may each look harmless.
        if (string.text().whole() && moved.isKnown(text) && !moved.isKnown(Keys.parent(text))) {
          file.doubt(java.start(place), MovedKeys.UNDECIDED);
        }
        continue;
      }
      if (text.contains("{" + moved.from())) {
        changeInBraces(place, file);
      }
      if (text.startsWith(".") && moved.from().endsWith(text)) {
        file.doubt(java.start(place), MovedKeys.COMPUTED);
      } else {
        changeKey(place, file, text, ways.getOrDefault(place.getLeaf(), List.of()));
      }
    }
    for (Arrival arrival : sources.uses().arrivals()) {
      TreePath place = arrival.place();
      if (!Syntax.name(place.getLeaf()).isEmpty() && moved.isKnown(arrival.written())) {
        java.file(place).doubt(java.start(place), "this constant of another module is the key");
      }
    }
  }

  private void changeInBraces(TreePath literal, SourceFile file) {
    boolean isMessage = constraintMessages.contains(literal.getLeaf());
    for (Matcher key =
            IN_BRACES.matcher(file.text()).region(java.start(literal), java.end(literal));
        key.find(); ) {
      if (!moved.isKnown(key.group(1)) || !(isMessage || moved.from().contains("."))) {
        continue;
      }
      // Without a dot it may as well be an attribute of the constraint, such as {min}.
      if (!isMessage || key.group(1).matches("min|max|value|regexp|integer|fraction|inclusive")) {
        file.doubt(key.start(), MovedKeys.UNDECIDED);
      } else if (sources.isInOtherModule(file)) {
        file.doubt(key.start(), MovedKeys.OTHER_MODULE);
      } else {
        file.replaceCode(key.start(1), key.end(1), escaped(moved.rename().apply(key.group(1))));
      }
    }
  }

  private void changeKey(TreePath literal, SourceFile file, String text, List<Way> all) {
    int start = java.start(literal);
    String from = moved.from();
    List<String> scopes = all.stream().map(Way::scope).distinct().toList();
    if (scopes.size() != 1) {
      if (moved.isKnown(text) || scopes.stream().anyMatch(scope -> moved.isKnown(scope + text))) {
        file.doubt(start, MovedKeys.UNDECIDED);
      } else if (moved.couldStartKey(text)) {
        file.doubt(start, MovedKeys.COMPUTED);
      }
      return;
    }
    String scope = scopes.get(0);
    String key = scope + text;
    boolean isStart = all.stream().anyMatch(Way::isStart);
    boolean isSure = all.stream().allMatch(Way::isSure);
    if (!LeafKey.isWithin(key, from)) {
      // For a scope with a chained lookup, the key of that lookup decides.
      boolean isAbove =
          LeafKey.isWithin(from, key)
              && all.stream().anyMatch(way -> way.demand().need() != Need.SCOPE);
      if (isStart ? from.startsWith(key) : isAbove) {
        file.doubt(start, MovedKeys.COMPUTED);
      } else if (!isSure
          && all.get(0).demand().provider().kind() == Provider.Kind.TRANSLATOR
          && from.endsWith("." + text)) {
        file.doubt(start, MovedKeys.UNDECIDED);
      }
      return;
    }
    String newKey = moved.rename().apply(key);
    String newScope = moved.rename().apply(scope);
    if (newKey.equals(newScope + text)) {
      return; // Only its scope changes.
    }
    if (!isSure
        || (escaping.contains(literal.getLeaf())
            && !(text.contains(".") && (isStart || moved.isKnown(key))))
        || (isStart && key.equals(from))) {
      file.doubt(start, MovedKeys.UNDECIDED);
    } else if (!newKey.startsWith(newScope)) {
      file.doubt(start, "the message is no longer in this scope");
    } else if (sources.isInOtherModule(file)
        && !all.stream()
            .allMatch(
                way ->
                    way.demand().provider().kind() == Provider.Kind.CATALOG
                        && !sources.hasNamesake(file, way.demand().provider().name()))) {
      file.doubt(start, MovedKeys.OTHER_MODULE);
    } else {
      file.replaceCode(
          start, java.end(literal), '"' + escaped(newKey.substring(newScope.length())) + '"');
    }
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
