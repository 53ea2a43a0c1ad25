package dev.phrasebook;

import org.jspecify.annotations.Nullable;

/** A store cannot be reached or read. A write that ends in this may or may not have happened. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception. */
  public StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
