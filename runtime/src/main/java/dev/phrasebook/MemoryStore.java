package dev.phrasebook;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class MemoryStore implements Store {
  private final Map<List<String>, Wording> wordings = new HashMap<>();
  private long revision;

  @Override
  public synchronized Collection<Wording> load() {
    return List.copyOf(wordings.values());
  }

  @Override
  public synchronized Object revision() {
    return revision;
  }

  @Override
  public synchronized boolean replace(Wording wording, Map<String, String> basedOn) {
    List<String> id = List.of(wording.locale(), wording.key());
    Wording present = wordings.get(id);
    if (!basedOn.equals(present == null ? Map.of() : present.forms())) {
      return false;
    }
    if (wording.forms().isEmpty()) {
      wordings.remove(id);
    } else {
      wordings.put(id, wording);
    }
    revision++;
    return true;
  }
}
