package com.example.shop;

import dev.phrasebook.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.FormElement;
import org.postgresql.Driver;

/** The packaged shop, in a process of its own. */
final class Instance implements AutoCloseable {
  private static final String JAR = Path.of("target/shop.jar").toAbsolutePath().toString();

  private final Server server;

  Instance(Path folder, String... properties) throws IOException, InterruptedException {
    this(folder, List.of("-jar", JAR), properties);
  }

  /** Starts it on a database whose driver only the tests have. */
  static Instance on(Server postgres, Path folder) throws Exception {
    Path driver = Path.of(Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return new Instance(
        folder,
        List.of(
            "-cp",
            JAR + File.pathSeparator + driver,
            "org.springframework.boot.loader.launch.JarLauncher"),
        "--spring.datasource.url=" + postgres.address("jdbc:postgresql") + "/postgres?user=test");
  }

  private Instance(Path folder, List<String> launch, String... properties)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m"));
    command.addAll(launch);
    command.addAll(List.of("--server.port=PORT", "--server.shutdown=immediate"));
    command.addAll(List.of(properties));
    server = new Server(folder, "Started Shop", command);
  }

  String address(String path) {
    return server.address("http") + path;
  }

  /** The password that this start printed. */
  String password() throws IOException {
    return Pattern.compile("generated security password: (\\S+)")
        .matcher(server.output())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  /** Returns the text of a page's first element of a kind. Any status but 200 is a failure. */
  String text(String path, String selector) throws IOException {
    return Jsoup.connect(address(path)).get().expectFirst(selector).text();
  }

  /** Returns a session of the editor. */
  Connection signIn() throws IOException {
    Connection session = Jsoup.newSession().ignoreHttpErrors(true);
    FormElement form = session.newRequest(address("/phrasebook")).get().expectForm("form");
    form.expectFirst("[name=username]").val("editor");
    form.expectFirst("[name=password]").val(password());
    form.submit().execute().readFully();
    return session;
  }

  /** Saves a German text through the editor, and returns whether that was acknowledged. */
  boolean edit(Connection session, String key, String text) throws IOException {
    FormElement form =
        session.newRequest(address("/phrasebook?language=de")).get().expectForm("form");
    form.expectFirst("[data-key='" + key + "'] textarea").val(text);
    Connection save = form.submit().data("save", "").followRedirects(false);
    return save.execute().readFully().statusCode() == 303;
  }

  @Override
  public void close() {
    server.close();
  }
}
