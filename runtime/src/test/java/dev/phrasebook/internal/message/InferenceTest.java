package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InferenceTest {
  @Test
  void theCountComesFirstAndFormatsDecideTheOtherTypes() {
    Template text = Template.parse("%{name} %<price>.2f %<id>d %{count}");

    assertThat(Inference.signature("key", text, List.of(text)).parameters())
        .containsExactly(
            new Parameter("count", Parameter.LONG),
            new Parameter("name", Parameter.OBJECT),
            new Parameter("price", Parameter.NUMBER),
            new Parameter("id", Parameter.LONG));
  }

  @Test
  void lookupsSupplyWhatTheCompiledTextUsesAndItMayBeFormattedAsANumber() {
    Signature signature =
        Inference.forLookups(
            "key", Map.of("", "%<total>d %{count} %{more}"), Template.parse("%{total}"));

    assertThat(signature.parameters()).containsExactly(new Parameter("total", Parameter.NUMBER));
  }

  @Test
  void aPluralForLookupsIsCountedEvenIfNoFormShowsTheCount() {
    Signature signature = Inference.forLookups("key", Map.of("0", "None", "other", "Some"), null);

    assertThat(signature.shape()).isEqualTo(Signature.Shape.PLURAL);
    assertThat(signature.names()).containsExactly("count");
  }
}
