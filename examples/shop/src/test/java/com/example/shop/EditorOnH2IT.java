package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorOnH2IT extends EditorContract {
  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    use(new Instance(folder));
  }

  @Test
  void thePageSaysThatEditsEndWithTheProcess() {
    open("language=de");

    assertThat(browser.find(".notice").getText()).contains("lost when the application restarts");
  }
}
