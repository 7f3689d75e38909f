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
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A user's journeys through the web page. */
class PageTest extends Journeys {

    @Test
    void oneClickGivesAChartThatExtendsAndExports() {
        visit("#/examples");
        browser.press("A(1)");
        browser.chartHas("[1-9]\\d* classes, [1-9]\\d* lines");
        browser.press("Extend");
        browser.shows("main", "t − s ≤ 27");
        browser.soon(() -> assertThat(browser.find("#status").getText())
                .containsPattern("Reused [1-9]\\d* generators and computed [1-9]"));
        browser.chartHas("[1-9]\\d* lines");
        Map.of(
                        "Whole table as SVG",
                        "ext.svg",
                        "CSV",
                        "ext.csv",
                        "Whole table as TikZ",
                        "ext-tikz.tex",
                        "Module for ext-rs",
                        "module.json")
                .forEach((item, file) -> {
                    browser.press("Export");
                    browser.press(item);
                    browser.soon(() -> assertThat(folder.resolve(file)).isNotEmptyFile());
                });
    }

    @Test
    void classesShowTheirBoundariesProductsAndBrackets() {
        visitJob("{algebra: 'A', maxDegree: 30}", "?class=g2_1");
        browser.shows("aside", "s = 2, t = 4", "h1^2");
        browser.shows("#products", "is zero");
        browser.press("Boundary in the resolution");
        browser.find("aside option[value='adem']").click();
        browser.typesets("#boundary", "Sq3*g1_0 + Sq2*g1_1");
        browser.type("aside input[placeholder='d0']", "d0" + Keys.ENTER);
        browser.typesets("#product", "d0");
        browser.shows("#product", "times it is");
        browser.type("aside input[placeholder='d0']", "d1" + Keys.ENTER);
        browser.shows("#product", "outside the region, in stem 34");
        for (String name : List.of("h0", "h_1", "0 1")) {
            browser.search(name);
            browser.shows("aside", name.equals("h_1") ? "s = 1, t = 2" : "s = 1, t = 1");
            browser.press("Add to bracket");
        }
        browser.typesets("#bracket", "h1^2");
        browser.shows("#bracket", "No indeterminacy");
        browser.driver.navigate().refresh();
        browser.shows("aside", "s = 1, t = 1");
        browser.search("h1*h4 + h0");
        browser.shows("main", "different filtrations");
        browser.search("23 7");
        browser.shows("#products", "lies outside the region");
    }

    @Test
    void theChartAnswersToMouseAndKeys() {
        visitJob("{algebra: 'A(0)', maxDegree: 3}", "");
        browser.chartHas("4 classes, 3 lines");
        WebElement canvas = browser.find("canvas");
        // The unit stands one and a half places of 56 pixels from the left margin, and 1.2 above the bottom one.
        new Actions(browser.driver)
                .moveToElement(canvas, 34 + 84 - canvas.getSize().width / 2, canvas.getSize().height / 2 - 26 - 67)
                .click()
                .perform();
        browser.shows("aside", "s = 0, t = 0");
        for (Runnable move : List.<Runnable>of(
                () -> new Actions(browser.driver).dragAndDropBy(canvas, 80, -30).perform(),
                () -> canvas.sendKeys("-"),
                () -> browser.find("input[name='h0']").click(),
                () -> canvas.sendKeys("n"),
                () -> canvas.sendKeys(Keys.ARROW_LEFT))) {
            Object before = picture();
            move.run();
            browser.soon(() -> assertThat(picture()).isNotEqualTo(before));
        }
    }

    @Test
    void aHugeBoundaryIsCutShortWithADownload() {
        visitJob("{algebra: 'A', maxDegree: 70, maxFiltration: 4}", "?class=g4_30");
        browser.shows("aside", "s = 4");
        browser.press("Boundary in the resolution");
        browser.shows("#boundary", "…");
        browser.find("#boundary button").click();
        browser.soon(() -> assertThat(folder).isDirectoryContaining("glob:**/g4_*.txt"));
    }

    @Test
    void aTypedPresentationIsCheckedAsItGrowsAndGivesABettiTable() {
        visit("#/new");
        browser.choose("algebra/way", "presented");
        browser.type("[name='algebra/generators']", "x, <b>");
        browser.shows("form", "'<b>' cannot be a name");
        browser.type("[name='algebra/generators']", "x, y'");
        browser.type("[name='algebra/relations']", "0\n\nx*zeta");
        browser.shows("mark", "zeta");
        browser.type("[name='algebra/relations']", "[x, y']");
        browser.type("[name='maxDegree']", "5");
        browser.shows("#curl", "curl ", "[x, y'\\'']", "\"maxDegree\":5");
        browser.press("Compute");
        browser.shows("main", "Hilbert series", "It is complete", "global dimension is 2");
        browser.shows(".betti", "total 1 2 1");
        browser.find(".betti button[aria-label^='s = 2']").click();
        browser.shows("aside", "s = 2, t = 2");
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
        browser.find("input[type='file']")
                .sendKeys(Files.writeString(folder.resolve("bad.json"), "{").toString());
        browser.find(".drop .error");
        assertThat(browser.driver.findElement(By.id("verdict")).getText()).isEmpty();
    }

    @Test
    void aRunningJobFillsInAndCanBeCancelledThenFoundAndDeleted() {
        visitJob("{algebra: 'A', module: 'Cnu', maxDegree: 210}", "");
        browser.find("progress");
        browser.chartHas("[1-9]\\d+ classes");
        browser.press("Cancel");
        browser.shows("#status", "Cancelled");
        browser.press("Stored");
        browser.press("Cnu over A");
        browser.chartHas("[1-9]\\d+ classes, [1-9]\\d* lines");
        browser.press("Stored");
        browser.find("//tr[contains(., 'Cnu')]//button").click();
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
            browser.shows("aside", "s = 2");
            Rectangle sheet = browser.find("aside").getRect();
            assertThat(sheet.y + sheet.height).isBetween(690, 701);
            browser.press("Close");
            assertThat(browser.driver.findElement(By.tagName("aside")).isDisplayed())
                    .isFalse();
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
