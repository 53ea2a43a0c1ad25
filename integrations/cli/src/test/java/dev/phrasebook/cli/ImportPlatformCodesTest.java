package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of the folder's locales a platform's codes go into. */
class ImportPlatformCodesTest {
  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root).write("locales/en.yml", "en: {title: Cart}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ar sw ti        | ar-SA sw-KE ti-ER     | ar=ar-SA sw=sw-KE ti=ti-ER
          pt              | pt-PT                 | pt=pt-PT
          pt pt-BR        | pt-PT pt-BR           | pt=pt-PT pt-BR=pt-BR
          pt pt-PT        | pt-PT pt-BR           | pt=pt-BR pt-PT=pt-PT
          pt-PT pt-BR     | pt pt_BR              | pt-PT=pt pt-BR=pt_BR
          pt              | pt pt-PT              | pt=pt pt-PT=pt-PT
          ar-EG           | ar-SA                 | ar-SA=ar-SA
          ar es fr        | ar-MA es-MX fr-QC     | ar-MA=ar-MA es-MX=es-MX fr-QC=fr-QC
          sr sr-Latn      | sr-SP sr-CS           | sr=sr-SP sr-Latn=sr-CS
          sr-RS sr-Latn-RS| sr-SP sr-CS           | sr-RS=sr-SP sr-Latn-RS=sr-CS
          sr-SP sr-CS     | sr-SP sr-CS           | sr-SP=sr-SP sr-CS=sr-CS
          sr-Cyrl sr-CS   | sr-SP sr@latin        | sr-Cyrl=sr-SP sr-CS=sr@latin
          sr              | sr-CS                 | sr-Latn=sr-CS
          sr-Latn         | sr-SP                 | sr=sr-SP
          zh              | zh-HK                 | zh-HK=zh-HK
          zh-CN           | zh-TW zh-HK           | zh-TW=zh-TW zh-HK=zh-HK
          zh zh-Hant      | zh-CN zh-TW           | zh=zh-CN zh-Hant=zh-TW
          zh-CN zh-HK     | zh_Hans zh_Hant_HK    | zh-CN=zh_Hans zh-HK=zh_Hant_HK
          pa uz           | pa-PK uz-Cyrl         | pa-PK=pa-PK uz-Cyrl=uz-Cyrl
          """)
  void aFolderWithABareRootGoesIntoTheFittingLocale(String own, String codes, String expected)
      throws IOException {
    have(own);
    download(codes);

    user.ok("import ./locales ./in");

    assertThat(imported()).containsExactlyInAnyOrder(expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ar    | ar-SA ar-EG      | ar-SA may be the folder's ar                |
          zh-TW | zh-TW zh-Hant-TW | zh-Hant-TW would go into zh-TW              | zh-TW=zh-TW
          nb    | nb no            | no would go into nb, and so would nb        | nb=nb
          de    | sr-CS sr-Latn-RS sr-Latn | sr-CS would go into sr-Latn | sr-Latn=sr-Latn sr-Latn-RS=sr-Latn-RS
          """)
  void twoCodesNeverGoIntoOneLocale(String own, String codes, String refusal, String expected)
      throws IOException {
    have(own);
    download(codes);

    UserFolder.Result result = user.run("import ./locales ./in");

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("refused: " + refusal);
    assertThat(imported())
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zh-HK/config/locales/en.yml | zh: {title: from HK}                    | in/zh-HK/config/locales/en.yml
          zh-HK/config/locales/en.yml | zh: {title: from HK}                    | in/zh-HK/config
          zh-HK/zh.yml                | title: from HK                          | in
          zh-Hant/zh-HK.yml           | zh: {title: from HK}                    | in
          shop_zh_HK.yml              | zh: {title: from HK}                    | in
          zh-HK/en.yml                | {zh: {title: from HK}, en: {title: Cart}} | in
          """)
  void theScriptIsFoundWhereverThePathNamesIt(String name, String content, String input)
      throws IOException {
    have("zh");

    user.write("in/" + name, content).ok("import ./locales ./" + input);

    assertThat(imported()).containsExactly("zh-HK=HK");
  }

  @ParameterizedTest
  @CsvSource({"zh-HK, zh-CN", "sr-CS, sr-Cyrl", "ckb-IR, ku"})
  void aFolderAndARootOfTwoScriptsAreRefused(String folder, String root) throws IOException {
    have(root);
    user.write("in/" + folder + "/en.yml", root + ": {title: from afar}");

    assertThat(user.run("import ./locales ./in").out()).contains("names the languages");
    assertThat(imported()).isEmpty();
  }

  @Test
  void localeTakesNoFileOfAnotherScript() throws IOException {
    have("zh sr sr-Latn");
    download("zh-HK sr-CS");

    assertThat(user.run("import ./locales ./in --locale zh").err()).contains("No file is for zh");
    assertThat(user.run("import ./locales ./in --locale sr").err()).contains("No file is for sr");
    assertThat(user.run("import ./locales ./in/zh-HK/texts.yml --locale zh").err())
        .contains("zh-HK/texts.yml names zh-HK, which has another script than zh.");
    assertThat(imported()).isEmpty();

    user.ok("import ./locales ./in --locale sr-Latn");
    user.write("zh.yml", "title: from zh").ok("import ./locales ./zh.yml --locale zh-TW");
    assertThat(imported()).containsExactlyInAnyOrder("sr-Latn=sr-CS", "zh-TW=zh");
  }

  @Test
  void localeTakesNoFileOfAnotherOfTheFoldersLocales() throws IOException {
    have("pt pt-BR");
    download("pt-BR");

    assertThat(user.run("import ./locales ./in --locale pt").err()).contains("No file is for pt");
  }

  @Test
  void theDefaultLocaleIsNotConfusedWithAnotherScript() throws IOException {
    have("zh-TW");
    download("zh-TW zh");

    assertThat(user.ok("import ./locales ./in --default-locale zh-TW --accept-changed-source"))
        .contains("skipped: zh-TW is the default locale");
    assertThat(imported()).containsExactly("zh=zh");
  }

  private void have(String locales) throws IOException {
    for (String locale : locales.split(" ", -1)) {
      user.write("locales/" + locale + ".yml", locale + ":\n  title: old\n");
    }
  }

  private void download(String codes) throws IOException {
    for (String code : codes.split(" ", -1)) {
      user.write(
          "in/" + code + "/texts.yml", code.split("[-_@]", 2)[0] + ":\n  title: from " + code);
    }
  }

  /** Each locale that was written, with the code that its text came from. */
  private List<String> imported() throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(user.path("locales"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yml")).toList()) {
        String text = Files.readString(file);
        if (text.contains("from ")) {
          found.add(text.replace(":\n  title: from ", "=").strip());
        }
      }
    }
    return found;
  }
}
