package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the direction of the runtime's dependencies, as jdeps finds them in its class files. */
class ArchitectureTest {
  private static final String API = "dev.phrasebook.";
  private static final String INTERNAL = API + "internal.";

  /** Each internal package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "log", "locale", "message", "html", "rule", "catalog", "problem", "state", "format",
          "call", "live");

  private static final Set<String> VALUES_AND_INTERFACES =
      Set.of(
          "Backend",
          "Edit",
          "FormatMethods",
          "Html",
          "Overrides$Entry",
          "Phrase",
          "Problem",
          "ProblemHandler",
          "RecordStore",
          "Store",
          "StoreException",
          "Wording");

  private static List<Use> uses = List.of();

  private record Use(String from, String to) {}

  @BeforeAll
  static void readClassFiles() throws URISyntaxException {
    Path classes =
        Path.of(Catalog.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    // Given the folder with module-info, jdeps would ask for the modules that it requires.
    String folder = classes.resolve("dev").toString();
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:class", "-filter:none", folder);
    assertThat(status).as(report.toString()).isZero();
    uses =
        report
            .toString()
            .lines()
            .map(line -> line.strip().split("\\s+", -1))
            .filter(words -> words.length > 2 && words[0].startsWith(API))
            .map(words -> new Use(words[0], words[2]))
            .toList();
  }

  @Test
  void internalPackagesUseOnlyThoseBelowThem() {
    assertThat(fromInternal().filter(use -> use.to().startsWith(INTERNAL)))
        .isNotEmpty()
        .allMatch(use -> layer(use.to()) <= layer(use.from()));
  }

  @Test
  void internalPackagesUseOnlyValuesAndInterfacesOfTheApi() {
    assertThat(
            fromInternal()
                .filter(use -> use.to().startsWith(API) && !use.to().startsWith(INTERNAL)))
        .isNotEmpty()
        .allMatch(use -> isValueOrInterface(use.to()) || isOnlyTheOuterClass(use));
  }

  @Test
  void oneClassNamesSystemLogger() {
    assertThat(usersOf("java.lang.System$Logger")).containsOnly(INTERNAL + "log.PlatformLog");
  }

  private static Stream<Use> fromInternal() {
    return uses.stream().filter(use -> use.from().startsWith(INTERNAL));
  }

  private static Stream<String> usersOf(String type) {
    return uses.stream().filter(use -> use.to().startsWith(type)).map(Use::from);
  }

  private static int layer(String type) {
    String name = type.substring(INTERNAL.length(), type.lastIndexOf('.'));
    assertThat(LAYERS).contains(name);
    return LAYERS.indexOf(name);
  }

  private static boolean isValueOrInterface(String type) {
    String name = type.substring(API.length());
    return VALUES_AND_INTERFACES.stream()
        .anyMatch(each -> name.equals(each) || name.startsWith(each + "$"));
  }

  /** A class file that names a nested record also names the class around it. */
  private static boolean isOnlyTheOuterClass(Use use) {
    return use.equals(new Use(INTERNAL + "live.EditorEntries", API + "Overrides"));
  }
}
