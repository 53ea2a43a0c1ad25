package dev.phrasebook.spring.actuate;

import dev.phrasebook.Overrides;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.ClassUtils;

/** Describes the backends from what their last polls left in memory, so it never waits for one. */
final class HealthDetails {
  private HealthDetails() {}

  static Map<String, Object> of(Overrides overrides) {
    List<Overrides.Status> all = overrides.status();
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("failing", all.stream().filter(status -> status.failure() != null).count());
    details.put("backends", all.stream().map(HealthDetails::of).toList());
    return details;
  }

  private static Map<String, String> of(Overrides.Status status) {
    Map<String, String> details = new LinkedHashMap<>();
    // By its class, since the toString of an application's backend may hold a password.
    details.put("backend", ClassUtils.getShortName(status.backend().getClass()));
    Instant lastSuccess = status.lastSuccess();
    details.put("lastSuccess", lastSuccess == null ? "never" : lastSuccess.toString());
    Throwable failure = status.failure();
    if (failure != null) {
      details.put("failure", failure.toString());
    }
    return details;
  }
}
