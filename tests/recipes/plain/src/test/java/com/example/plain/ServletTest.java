package com.example.plain;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.DirResourceSet;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.tomcat.util.scan.StandardJarScanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServletTest {
  private final Tomcat tomcat = new Tomcat();

  @Test
  void aServletAnswersInTheRequestsLanguage(@TempDir Path base) throws Exception {
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    deployTestClasses(tomcat.addWebapp("", base.toString()));
    tomcat.start();
    try {
      assertThat(get("ja, de-CH;q=0.8")).isEqualTo("Hallo, Ada!");
      assertThat(get("ja")).isEqualTo("Hello, Ada!");
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }

  /** Lets Tomcat find the filter by its annotation, as it would in a WAR. */
  private static void deployTestClasses(Context application) {
    var files = new StandardRoot(application);
    String classes = Path.of("target/test-classes").toAbsolutePath().toString();
    files.addPreResources(new DirResourceSet(files, "/WEB-INF/classes", classes, "/"));
    application.setResources(files);
    ((StandardJarScanner) application.getJarScanner()).setScanClassPath(false);
  }

  private String get(String language) throws Exception {
    var page = URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/hello");
    var request = HttpRequest.newBuilder(page).header("Accept-Language", language).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  @WebServlet("/hello")
  public static class Hello extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.getWriter().print(Messages.hello("Ada"));
    }
  }
}
