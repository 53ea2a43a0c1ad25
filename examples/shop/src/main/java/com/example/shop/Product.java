package com.example.shop;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Something to buy. Its {@code name} is shown until the store has a translated one. */
record Product(int id, String name, Kind kind, BigDecimal price, int stock, LocalDate added) {
  static final List<Product> ALL =
      List.of(
          new Product(
              1,
              "Cast-iron teapot",
              Kind.TEAWARE,
              new BigDecimal("48.50"),
              21,
              LocalDate.of(2026, 3, 5)),
          new Product(
              2, "Porcelain cup", Kind.TEAWARE, new BigDecimal("12"), 3, LocalDate.of(2026, 5, 18)),
          new Product(
              3,
              "Copper samovar",
              Kind.TEAWARE,
              new BigDecimal("1249.90"),
              1,
              LocalDate.of(2026, 8, 1)),
          new Product(
              4,
              "Bamboo whisk",
              Kind.ACCESSORY,
              new BigDecimal("17.25"),
              2,
              LocalDate.of(2026, 9, 23)),
          new Product(
              5,
              "Green tea",
              Kind.LOOSE_TEA,
              new BigDecimal("8.90"),
              140,
              LocalDate.of(2026, 10, 12)),
          new Product(
              6, "Tea tin", Kind.ACCESSORY, new BigDecimal("6.40"), 0, LocalDate.of(2026, 11, 30)));
}
