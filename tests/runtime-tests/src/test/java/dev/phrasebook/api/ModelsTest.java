package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Models;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
  private static final String YAML =
      """
      en:
        activerecord:
          models:
            user: {one: Member, other: Members}
          attributes:
            user: {first_name: Given name}
          errors:
            models:
              admin_user:
                invalid: is no good for a %{model}
                attributes: {first_name: {blank: is needed here}}
              user:
                attributes: {first_name: {invalid: is odd, taken: is in use}}
        attributes: {email: E-mail}
        errors:
          format: "%{attribute}: %{message}"
          attributes: {email: {blank: is empty}}
          messages: {blank: is blank, too_short: {one: is short, other: "needs %{count} letters"}}
        enums:
          order_status: {in_transit: On its way}
      de:
        errors: {messages: {blank: fehlt}}
      """;

  static class User {}

  static class AdminUser extends User {}

  record HTTPLineItem() {}

  enum OrderStatus {
    IN_TRANSIT,
    NOT_PAID
  }

  private final Project project = new Project();
  @RegisterExtension final Problems problems = new Problems();
  private Models models;

  @BeforeEach
  void open() {
    models = project.translator("en", YAML).models();
  }

  @Test
  void namesAreInheritedAndAtLastSpelledOut() {
    assertThat(models.name(AdminUser.class)).isEqualTo("Member");
    assertThat(models.name(User.class, 2)).isEqualTo("Members");
    assertThat(models.name(HTTPLineItem.class)).isEqualTo("Http line item");
    assertThat(
            Stream.of("firstName", "email", "homeTownId")
                .map(name -> models.attribute(AdminUser.class, name)))
        .containsExactly("Given name", "E-mail", "Home town");
    assertThat(Stream.of(OrderStatus.values()).map(models::label))
        .containsExactly("On its way", "Not paid");
    assertThat(problems.heard).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "firstName, blank, is needed here", "firstName, invalid, is no good for a Member",
        "firstName, taken, is in use",
    "email, blank, is empty", "age, blank, is blank", "age, too_short, needs 3 letters"
  })
  void errorsGoFromTheAttributeToTheGeneralKeys(String attribute, String error, String text) {
    assertThat(models.error(AdminUser.class, attribute, error, Map.of("count", 3))).isEqualTo(text);
  }

  @Test
  void aGeneralMessageInTheLanguageBeatsASpecialOneInAnother() {
    assertThat(
            project
                .translator("de", YAML)
                .models()
                .fullError(AdminUser.class, "firstName", "blank", Map.of()))
        .isEqualTo("Given name: fehlt");
  }
}
