package com.example.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class JavaFxTest {
  @Test
  void aLabelFollowsTheChosenLanguage() throws Exception {
    var window = new FutureTask<Void>(JavaFxTest::switchLanguage, null);
    Platform.startup(window);
    try {
      window.get();
    } finally {
      Platform.exit();
    }
  }

  private static void switchLanguage() {
    var language = new SimpleObjectProperty<>(Locale.ENGLISH);
    var label = new Label();
    label.textProperty().bind(language.map(locale -> Messages.in(locale).hello("Ada")));

    assertThat(label.getText()).isEqualTo("Hello, Ada!");
    language.set(Locale.GERMAN);
    assertThat(label.getText()).isEqualTo("Hallo, Ada!");
  }
}
