package com.example.shop;

/** What a product is. A new constant fails the build until {@code products.kind} has its text. */
public enum Kind {
  LOOSE_TEA,
  TEAWARE,
  ACCESSORY
}
