package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cli.StandInModel.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What takes a process of its own: the environment, and signals. */
class TranslateIT {
  private UserFolder user;
  private StandInModel model;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    model = new StandInModel();
    user = new UserFolder(root).write("locales/en.yml", TranslateTest.manyKeys(50));
  }

  @AfterEach
  void stop() {
    model.close();
  }

  private Process translate(String key) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            "target/phrasebook.jar",
            "translate",
            user.path("locales").toString(),
            "--locale=de",
            "--parallel=1",
            "--model=m",
            "--endpoint=" + model.endpoint());
    builder.environment().put("PHRASEBOOK_API_KEY", key);
    return builder.redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void theKeyIsSentAndNeverShown() throws IOException {
    model.behaviour = request -> new Response(401, "Wrong key: " + request.authorization(), "0");

    assertThat(output(translate("sesame\n")))
        .contains("Wrong key: Bearer ***")
        .doesNotContain("sesame");
    assertThat(model.requests.get(0).authorization()).isEqualTo("Bearer sesame");
    assertThat(output(translate("ses\name"))).contains("has a line break").doesNotContain("ses\n");
  }

  @Test
  void whatArrivedIsKeptWhenTheUserStops() throws Exception {
    CountDownLatch second = new CountDownLatch(2);
    model.behaviour =
        request -> {
          second.countDown();
          Thread.sleep(request.number() == 1 ? 0 : Long.MAX_VALUE);
          return Response.saying(request.answer());
        };
    Process process = translate("");
    assertThat(second.await(1, TimeUnit.MINUTES)).isTrue();

    process.toHandle().destroy();

    assertThat(output(process))
        .contains("Translated 40 keys into de.", "Stopped. What arrived is kept");
    assertThat(user.ok("check ./locales")).contains("machine's translation in 40 keys");
  }
}
