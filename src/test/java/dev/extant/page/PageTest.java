package dev.extant.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A user's journeys through the web page. */
class PageTest {
    @RegisterExtension
    static final RunningService service = RunningService.with();

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void open() {
        browser = new Browser(folder);
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    @AfterEach
    void nothingWentWrongOnThePage() {
        assertThat(browser.errors()).isEmpty();
    }

    private static void visit(String route) {
        browser.driver.get("about:blank");
        browser.driver.get(service.url() + "/" + route);
    }

    private static void visitJob(String request, String state) {
        visit("#/job/"
                + service.post("/api/v1/jobs", Json.of(request))
                        .json()
                        .path("id")
                        .asString() + state);
    }

    private static void chartHas(String pattern) {
        browser.soon(() -> assertThat(
                        browser.driver.findElement(By.tagName("canvas")).getDomAttribute("aria-label"))
                .containsPattern(pattern));
    }

    private static Object picture() {
        return browser.driver.executeScript("return document.querySelector('canvas').toDataURL()");
    }

    @Test
    void oneClickGivesAChartThatExtendsAndExports() {
        visit("");
        browser.press("A(1)");
        chartHas("[1-9]\\d* classes and [1-9]\\d* lines");
        browser.press("Extend");
        browser.shows("main", "t − s ≤ 27");
        browser.soon(() -> assertThat(browser.find("#status").getText())
                .containsPattern("Reused [1-9]\\d* generators and computed [1-9]"));
        chartHas("[1-9]\\d* lines");
        Map.of("SVG chart", "ext.svg", "CSV", "ext.csv", "TikZ", "ext-tikz.tex", "Module for ext-rs", "module.json")
                .forEach((item, file) -> {
                    browser.press("Export");
                    browser.press(item);
                    browser.soon(() -> assertThat(folder.resolve(file)).isNotEmptyFile());
                });
    }

    @Test
    void classesShowTheirDifferentialsProductsAndBrackets() {
        visitJob("{algebra: 'A', maxDegree: 30}", "?class=g2_1");
        browser.shows("aside", "s = 2, t = 4");
        browser.find("aside option[value='adem']").click();
        browser.soon(() -> assertThat(browser.find("#differential").getDomProperty("innerHTML"))
                .contains("Sq<sup>3</sup>", "<i>g</i><sub>1,0</sub>"));
        browser.type("aside input[placeholder='d0']", "d0" + Keys.ENTER);
        browser.shows("#products", "d0", "=");

        // From the unit up the tower, by keyboard, and to h1 along its line.
        visitJob("{algebra: 'A', maxDegree: 30}", "");
        chartHas("[1-9]\\d* lines");
        for (String name : List.of("g1_0", "g1_1", "g1_0")) {
            browser.find("canvas").sendKeys("p".repeat(32));
            browser.shows("aside", "s = 0, t = 0");
            browser.press(name);
            browser.press("Add to bracket");
        }
        browser.shows("#bracket", "∋", "h12", "No indeterminacy");
        browser.driver.navigate().refresh();
        browser.shows("aside", "s = 1, t = 1");
    }

    @Test
    void theChartAnswersToMouseAndKeys() {
        visitJob("{algebra: 'A(0)', maxDegree: 3}", "");
        chartHas("4 classes and 3 lines");
        WebElement canvas = browser.find("canvas");
        // The unit stands one and a half places of 56 pixels from the left margin, and one above the bottom one.
        new Actions(browser.driver)
                .moveToElement(canvas, 34 + 84 - canvas.getSize().width / 2, canvas.getSize().height / 2 - 26 - 56)
                .click()
                .perform();
        browser.shows("aside", "s = 0, t = 0");
        for (Runnable move : List.<Runnable>of(
                () -> new Actions(browser.driver).dragAndDropBy(canvas, 80, -30).perform(),
                () -> canvas.sendKeys("-"),
                () -> canvas.sendKeys(Keys.ARROW_LEFT))) {
            Object before = picture();
            move.run();
            browser.soon(() -> assertThat(picture()).isNotEqualTo(before));
        }
    }

    @Test
    void aHugeDifferentialIsCutShortWithADownload() {
        visitJob("{algebra: 'A', maxDegree: 70, maxFiltration: 4}", "?class=g4_30");
        browser.shows("#differential", "…");
        browser.find("#differential button").click();
        browser.soon(() -> assertThat(folder.resolve("g4_30.txt")).isNotEmptyFile());
    }

    @Test
    void aTypedPresentationIsCheckedAsItGrowsAndGivesABettiTable() {
        visit("#/new");
        browser.choose("algebraKind", "presented");
        browser.type("[name='algebra/generators']", "x, <b>");
        browser.shows("form", "'<b>' cannot be a name");
        browser.type("[name='algebra/generators']", "x, y'");
        browser.type("[name='algebra/relations']", "0\n\nx*zeta");
        browser.shows("mark", "zeta");
        browser.type("[name='algebra/relations']", "[x, y']");
        browser.type("[name='maxDegree']", "5");
        browser.shows("#curl", "curl ", "[x, y'\\'']", "\"maxDegree\":5");
        browser.press("Resolve");
        browser.shows("main", "Hilbert series", "1 + 2t + 3t2", "It is complete", "global dimension is 2");
        browser.shows(".betti", "total 1 2 1");
        browser.find(".betti button[aria-label^='s = 2']").click();
        browser.shows("#differential", "g1,");
    }

    @Test
    void aModuleFileFillsTheForm() throws IOException {
        Path file = Files.writeString(
                folder.resolve("two.json"),
                "{\"CW_complexes\": {\"<b>\": {\"cells\": [0, 2], \"operations\": [[0, 2]]}, \"other\": {}}}");
        visit("#/new");
        browser.find("input[type='file']").sendKeys(file.toString());
        browser.choose("entry", "<b>");
        browser.shows("#curl", "Sq2*x0 = x1");
        browser.driver.navigate().refresh();
        browser.shows("#verdict", "1 in degree 0, 1 in degree 2");
    }

    @Test
    void aRunningJobFillsInAndCanBeCancelledThenFoundAndDeleted() {
        visitJob("{algebra: 'A', module: 'Cnu', maxDegree: 210}", "");
        browser.find("progress");
        chartHas("[1-9]\\d+ classes");
        browser.press("Cancel");
        browser.shows("#status", "Cancelled");
        browser.press("Stored");
        browser.press("The module on x0, x1 over A");
        chartHas("[1-9]\\d+ classes and [1-9]\\d* lines");
        browser.press("Stored");
        browser.find("//tr[contains(., 'The module on x0, x1')]//button").click();
        browser.driver.switchTo().alert().accept();
        browser.shows("main", "Deleted", "cancelled");
    }

    @Test
    void nothingOverflowsAPhone() {
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 2, "mobile", false));
        try {
            for (String route : List.of(
                    "",
                    "#/new",
                    "#/stored",
                    "#/job/"
                            + new JobClient(service)
                                    .run(Json.of("{algebra: 'A_3', maxDegree: 60}"))
                                    .path("id")
                                    .asString()
                            + "?class=g2_1")) {
                visit(route);
                browser.find("h1");
                assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
                        .as(route)
                        .isLessThanOrEqualTo(360);
            }
        } finally {
            browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void aServiceWithKeysAsksForOne() {
        try (RunningService guarded =
                RunningService.with("extant.api-keys=open-sesame").start()) {
            browser.driver.get(guarded.url() + "/#/stored");
            browser.type("dialog input", "wrong" + Keys.ENTER);
            browser.shows("dialog", "not accepted");
            browser.type("dialog input", "open-sesame" + Keys.ENTER);
            browser.shows("main", "There are none yet");
            browser.driver.get(guarded.url() + "/#/job/nothing");
            browser.shows("main", "There is no job 'nothing'", "Try again");
        }
    }
}
