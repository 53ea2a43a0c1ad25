package com.example.app;

/** An application's own enum, by which a message selects. */
public enum Room {
  SINGLE,
  TWIN_BED
}
