package dev.phrasebook.internal.call;

import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a generated method, whose arguments come by position. */
public final class TypedCall extends Call {
  private final Table table;
  private final int id;
  private final @Nullable Object[] arguments;

  /** Starts a call for the message with this number in a locale's table. */
  public TypedCall(
      RequestedLocale locale, Table table, int id, boolean html, @Nullable Object[] arguments) {
    super(locale, html);
    this.table = table;
    this.id = id;
    this.arguments = arguments;
  }

  /**
   * Returns a call's text if there is no problem to report, else null. Nearly all calls end here,
   * without an instance.
   */
  public static @Nullable String quickText(
      ResolvedMessage found, @Nullable Object[] arguments, boolean html, RequestedLocale locale) {
    Template text = found.message() instanceof Template plain ? plain : quickForm(found, arguments);
    return text == null ? null : text.fill(arguments, html, locale);
  }

  /** The same for a call whose only argument is a whole count. */
  public static @Nullable String quickText(
      ResolvedMessage found, long count, RequestedLocale locale) {
    Message message = found.message();
    Template text =
        message instanceof Plural plural && !plural.showsWholeCountsAsGiven()
            ? null
            : found.form(message, count);
    return text == null ? null : text.fill(count, locale);
  }

  private static @Nullable Template quickForm(ResolvedMessage found, @Nullable Object[] arguments) {
    Message message = found.message();
    if (message instanceof Select select) {
      message = arguments[0] instanceof Enum<?> constant ? select.caseAt(constant) : null;
    }
    if (!(message instanceof Plural plural)) {
      return found.form(message, null);
    }
    Object count = plural.countIndex() < 0 ? null : arguments[plural.countIndex()];
    boolean asGiven =
        plural.countFormat() == null || (count instanceof Long && plural.showsWholeCountsAsGiven());
    return count != null && asGiven ? found.form(plural, count) : null;
  }

  /** Returns the text. */
  public String text() {
    return text(table.get(id));
  }

  /** Returns the items. A failure gives one item. */
  public List<String> list() {
    ResolvedMessage found = table.get(id);
    return found != null && found.message() instanceof Items items
        ? list(found, items)
        : List.of(missing());
  }

  @Override
  String key() {
    return table.snapshot().signatures().get(id).key();
  }

  @Override
  List<String> givenNames() {
    return table.snapshot().signatures().get(id).names();
  }

  @Override
  @Nullable Object given(String name, int index) {
    return index < 0 ? MISSING : arguments[index];
  }

  @Override
  @Nullable Message caseOf(Select select) {
    return arguments[0] instanceof Enum<?> constant
        ? select.caseAt(constant)
        : super.caseOf(select);
  }
}
