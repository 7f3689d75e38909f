package dev.extant.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A topologist's journeys through a chart. */
class SpectralSequenceTest extends Journeys {
    private static void enter(String source, String target) {
        browser.type("[name='source']", source);
        browser.type("[name='target']", target + Keys.ENTER);
    }

    private static String export(String item, String file) throws IOException {
        browser.press("Export");
        browser.press(item);
        browser.soon(() -> assertThat(folder.resolve(file)).isNotEmptyFile());
        return Files.readString(folder.resolve(file));
    }

    @Test
    void theFirstScreenIsTheSphereAndExportsAsItIsShown() throws IOException {
        visit("");
        browser.chartHas("[1-9]\\d* lines and 0 differentials");
        browser.press("Compute d2");
        browser.chartHas("[1-9]\\d* differentials");
        browser.search("0..40");
        String tex = export("This view as TikZ", "chart.tex");
        assertThat(tex)
                .contains("\\documentclass", "\\draw[d2] (15,1) -- (14,3);", "{$d _{0}$}")
                .doesNotContain("\\fill (47,");
        assertThat(export("This view as SVG", "chart.svg"))
                .startsWith("<svg xmlns=")
                .contains("<title>h0*h3^2</title>", "#0aa2c0");
        browser.press("Show all");
        Files.delete(folder.resolve("chart.tex"));
        assertThat(export("This view as TikZ", "chart.tex")).containsOnlyOnce("->]");
    }

    @Test
    void differentialsByHandSpreadAndAreKept() throws IOException {
        visitJob("{kind: 'differentials', algebra: 'A', maxStem: 16, maxFiltration: 9}", "");
        browser.chartHas("and 1 differentials");
        enter("h0*h4", "h_0 d_0");
        browser.chartHas("and 3 differentials");
        browser.choose("page", "4");
        browser.chartHas("and 0 differentials");
        String last = browser.find("canvas").getDomAttribute("aria-label");
        browser.driver.navigate().refresh();
        browser.chartHas(last);
        browser.choose("page", "all");
        browser.press("Save");
        browser.soon(() -> assertThat(folder.resolve("differentials.json")).isNotEmptyFile());

        browser.search("h4");
        browser.typesets("aside h2", "h4");
        browser.press("Differential from");
        browser.search("d0");
        browser.typesets("aside h2", "d0");
        browser.press("Differential to");
        browser.shows("#entries", "Not applied", "does not survive to E3");
        browser.press("Undo");
        browser.press("Undo");
        browser.chartHas("and 1 differentials");
        enter("h3", "h2");
        browser.shows("#spectral", "one stem down");
        browser.find("#spectral input[type='file']")
                .sendKeys(folder.resolve("differentials.json").toString());
        browser.chartHas("and 3 differentials");
    }

    @Test
    void furtherPermanentCyclesSpreadThemToo() {
        visitJob("{algebra: 'A_3', maxDegree: 60}", "");
        browser.chartHas("[1-9]\\d* lines");
        enter("h1", "a0*b0");
        browser.chartHas("and 1 differentials");
        browser.type("[name='factors']", "b0" + Keys.ENTER);
        browser.chartHas("and [2-9] differentials");
    }

    @Test
    void extendingKeepsTheWindowTheSelectionAndTheDifferentials() {
        visitJob("{algebra: 'A', module: 'Ceta', maxDegree: 40}", "?d2=1");
        browser.chartHas("[1-9]\\d* differentials");
        browser.search("0..8");
        browser.search("3 1");
        browser.shows("aside", "s = 1, t = 4");
        Object before = picture();
        browser.press("Extend");
        browser.shows("main", "t ≤ 45");
        browser.shows("#status", "Reused");
        browser.chartHas("[1-9]\\d* differentials");
        browser.soon(() -> assertThat(picture().equals(before)).isTrue());
    }
}
