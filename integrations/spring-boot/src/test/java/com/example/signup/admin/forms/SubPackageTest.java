package com.example.signup.admin.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.MessageSource;
import org.springframework.test.annotation.DirtiesContext;

@SpringBootTest(
    classes = SubPackageTest.Application.class,
    properties = {"spring.main.banner-mode=off", "logging.level.root=off"})
@DirtiesContext
class SubPackageTest {
  @EnableAutoConfiguration
  static class Application {}

  @Test
  void anApplicationFindsTheGeneratedClassOfAPackageAboveIt(@Autowired MessageSource source) {
    assertThat(source.getMessage("title", null, Locale.GERMAN)).isEqualTo("Anmelden");
  }
}
