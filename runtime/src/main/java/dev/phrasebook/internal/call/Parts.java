package dev.phrasebook.internal.call;

import dev.phrasebook.Html;
import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.problem.Problems;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shows the messages that stand inside others, for one locale and one state of its catalogue. */
final class Parts {
  private record Part(Signature signature, boolean html, @Nullable ResolvedMessage found) {
    String inMessage(String text, boolean markup) {
      return markup && !html ? Html.escape(text).toString() : text;
    }
  }

  private final RequestedLocale locale;
  private final Table table;
  private final Map<ValueFormat, Part> known = new ConcurrentHashMap<>();

  Parts(RequestedLocale locale, Table table) {
    this.locale = locale;
    this.table = table;
  }

  Snapshot snapshot() {
    return table.snapshot();
  }

  /** Returns a part of a typed call, or null if something about it has to be reported. */
  @Nullable String showTyped(ValueFormat format, Object argument, boolean markup) {
    Part part = find(format);
    ResolvedMessage found = part.found;
    String text =
        found == null || (found.foreign() && Problems.reportsFallback())
            ? null
            : TypedCall.quickText(found, new Object[] {argument}, part.html, locale);
    return text == null ? null : part.inMessage(text, markup);
  }

  /** Returns a part for an argument of any type, and reports what goes wrong. */
  String show(ValueFormat format, Object argument, boolean markup, boolean strict) {
    Part part = find(format);
    List<String> names = part.signature.names();
    Map<String, ?> arguments = names.isEmpty() ? Map.of() : Map.of(names.get(0), argument);
    Call call = new KeyedCall(locale, format.option(), part.html, arguments, List.of(), strict);
    return part.inMessage(call.text(part.found), markup);
  }

  private Part find(ValueFormat format) {
    Part part = known.get(format);
    if (part == null) {
      Signatures signatures = snapshot().signatures();
      int id = signatures.idOf(format.option());
      Signature signature = signatures.get(id);
      part = new Part(signature, signature.isHtml(), table.get(id));
      known.put(format, part);
    }
    return part;
  }
}
