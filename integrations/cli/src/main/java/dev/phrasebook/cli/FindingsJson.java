package dev.phrasebook.cli;

import com.google.gson.GsonBuilder;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings for other programs. */
final class FindingsJson {
  private FindingsJson() {}

  static String plain(List<Finding> findings) {
    List<Object> items = new ArrayList<>();
    for (Finding finding : findings) {
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("check", finding.check().id());
      item.put("level", finding.level().id());
      item.put("key", finding.key());
      item.put("message", finding.message());
      Place place = finding.place();
      if (place != null) {
        item.put("file", Source.display(place.source().path()));
        item.put("line", place.line());
        item.put("column", place.column());
      }
      items.add(item);
    }
    return json(object("findings", items));
  }

  /** Takes names and values in turn, and keeps their order. */
  static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  static String json(Object value) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value);
  }
}
