package dev.phrasebook.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. */
public final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  /** Starts the browser, or skips the test if there is none. */
  public Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.find("chromium", "chromium-browser", "google-chrome").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1280,1060",
                "--accept-lang=en")
            // The pages under test are local, so no other name needs to resolve.
            .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (Programs.isRoot()) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.find("chromedriver").toFile())
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
  }

  /** Goes to a page. */
  public void open(String address) {
    driver.get(address);
  }

  /** The address of the present page. */
  public String address() {
    return String.valueOf(driver.getCurrentUrl());
  }

  /** Returns the first element that a CSS selector matches, and waits for it if need be. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the visible text of all elements that a CSS selector matches now. */
  public List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText.trim())",
            selector);
    return ((List<?>) requireNonNull(texts)).stream().map(String::valueOf).toList();
  }

  /** Replaces what a field holds. */
  public void type(String selector, String text) {
    WebElement field = find(selector);
    field.clear();
    field.sendKeys(text);
  }

  /** Clicks what leads to another page, and waits for that page. */
  public void press(String selector) {
    WebElement button = find(selector);
    run("arguments[0].scrollIntoView({block: 'center'})", button);
    leave(button::click);
  }

  /** Does what leads to another page, and waits for that page. */
  public void leave(Runnable action) {
    run("document.documentElement.dataset.left = ''");
    action.run();
    find("html:not([data-left])");
  }

  /** Runs a script in the page, even if the page's own are off, and returns its result. */
  public String run(String script, Object... arguments) {
    return String.valueOf(driver.executeScript(script, arguments));
  }

  /** Says whether the pages of this tab may run their scripts. */
  public void allowScripts(boolean allowed) {
    driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
  }

  /** Sets the languages that this tab asks for. */
  public void prefer(String languages) {
    driver.executeCdpCommand(
        "Emulation.setUserAgentOverride", Map.of("userAgent", "", "acceptLanguage", languages));
  }

  /** Does something in a new tab, closes that, and comes back. */
  public void inNewTab(Runnable work) {
    String first = driver.getWindowHandle();
    driver.switchTo().newWindow(WindowType.TAB);
    try {
      work.run();
    } finally {
      driver.close();
      driver.switchTo().window(first);
    }
  }

  /** Forgets the cookies of the present site. */
  public void forgetCookies() {
    driver.manage().deleteAllCookies();
  }

  /** Saves a picture of the window as {@code target/screenshots/NAME.png}. */
  public void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
