package dev.phrasebook.spring.editor;

import jakarta.servlet.http.HttpServletRequest;

/**
 * Says who may use the editor, where {@code phrasebook.editor.role} is not enough. Make it a bean.
 */
@FunctionalInterface
public interface EditorAccess {
  /** Whether this request's user may read and change every text. */
  boolean allows(HttpServletRequest request);
}
