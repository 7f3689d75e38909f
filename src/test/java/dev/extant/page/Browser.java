package dev.extant.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, found on the PATH with its driver. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;

    public Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
        options.addArguments(
                "--headless",
                "--window-size=1300,900",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("The browser tests need " + names[0] + " on the PATH: see the README."));
    }

    /** Retries until the assertions hold. */
    void soon(ThrowingRunnable assertions) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(40))
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertions);
    }

    WebElement find(String selector) {
        By by = selector.startsWith("/") ? By.xpath(selector) : By.cssSelector(selector);
        soon(() -> assertThat(driver.findElement(by).isDisplayed()).as(selector).isTrue());
        return driver.findElement(by);
    }

    void search(String text) {
        type("input[type='search']", text + Keys.ENTER);
    }

    void press(String text) {
        find("//*[self::button or self::summary or self::a][normalize-space() = '" + text + "' or strong = '" + text
                        + "']")
                .click();
    }

    void type(String selector, String text) {
        WebElement field = find(selector);
        field.clear();
        field.sendKeys(text);
    }

    void choose(String name, String value) {
        find("select[name='" + name + "'] option[value='" + value + "']").click();
    }

    void shows(String selector, String... texts) {
        soon(() -> assertThat(driver.findElement(By.cssSelector(selector)).getText())
                .contains(texts));
    }

    /** Waits for formulas, as the service wrote them. */
    void typesets(String selector, String... texts) {
        soon(() -> assertThat(driver.findElements(By.cssSelector(selector + " .math")))
                .map(formula -> formula.getDomAttribute("data-text"))
                .contains(texts));
    }

    /** Waits until the first chart describes itself so. */
    void chartHas(String pattern) {
        soon(() -> assertThat(driver.findElement(By.tagName("canvas")).getDomAttribute("aria-label"))
                .containsPattern(pattern));
    }

    /** Script errors and breaches of the content security policy. Refused calls are part of the journeys. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
