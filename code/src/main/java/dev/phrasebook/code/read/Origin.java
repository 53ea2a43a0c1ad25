package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression takes its value from: a slot's value between affixes. Without a slot, the
 * affixes are all of the text. For a translator or a bundle, the scope follows as an affix.
 */
record Origin(@Nullable Element slot, Affixes affixes, TreePath place) {
  Origin within(Affixes outer) {
    return new Origin(slot, outer.around(affixes), place);
  }
}
