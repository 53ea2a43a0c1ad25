package dev.phrasebook.code.read;

import dev.phrasebook.analysis.uses.CallArguments;

/** What a lookup wants of a string, whom it asks, and what it gives for the placeholders. */
public record Demand(Need need, Provider provider, CallArguments arguments) {
  static Demand of(Need need) {
    return new Demand(need, Provider.ANY, CallArguments.UNKNOWN);
  }

  Demand atMost(Need weaker) {
    return new Demand(need.atMost(weaker), provider, arguments);
  }

  Demand with(CallArguments other) {
    return new Demand(need, provider, other);
  }
}
