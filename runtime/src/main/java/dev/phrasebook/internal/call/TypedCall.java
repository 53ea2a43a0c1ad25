package dev.phrasebook.internal.call;

import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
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
