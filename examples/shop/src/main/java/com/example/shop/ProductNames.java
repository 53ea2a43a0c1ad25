package com.example.shop;

import dev.phrasebook.ConflictException;
import dev.phrasebook.Records;
import dev.phrasebook.StoreException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The products' names, which are content and so live in the store, not in locale files. */
@Component
class ProductNames {
  private static final Map<String, List<String>> SAMPLES =
      Map.of(
          "de",
              List.of(
                  "Gusseiserne Teekanne",
                  "Porzellantasse",
                  "Kupfersamowar",
                  "Bambusbesen",
                  "Grüner Tee",
                  "Teedose"),
          "ru",
              List.of(
                  "Чугунный чайник",
                  "Фарфоровая чашка",
                  "Медный самовар",
                  "Бамбуковый венчик",
                  "Зелёный чай",
                  "Банка для чая"),
          "ar",
              List.of(
                  "إبريق شاي من الحديد",
                  "فنجان خزفي",
                  "سماور نحاسي",
                  "مخفقة من الخيزران",
                  "شاي أخضر",
                  "علبة شاي"));

  private final Records records;
  private boolean seeded;

  ProductNames(Records records) {
    this.records = records;
    seed();
  }

  /** One read for the whole list, in the request's locale. */
  Map<Integer, String> of(List<Product> products) {
    Map<Integer, String> names =
        new HashMap<>(
            records.getAll("product", products.stream().map(Product::id).toList(), "name"));
    products.forEach(product -> names.putIfAbsent(product.id(), product.name()));
    return names;
  }

  /** Gives a new store its names, as soon as it can be reached. */
  @Scheduled(fixedDelay = 1000)
  final synchronized void seed() {
    try {
      if (!seeded) {
        SAMPLES.forEach(
            (tag, names) -> {
              Records language = records.in(Locale.forLanguageTag(tag));
              for (Product product : Product.ALL) {
                if (language.stored("product", product.id(), "name").isEmpty()) {
                  language.save("product", product.id(), "name", names.get(product.id() - 1), null);
                }
              }
            });
        seeded = true;
      }
    } catch (StoreException | ConflictException e) {
      // The store is down, or another instance is at the same work. The next turn goes on.
    }
  }
}
