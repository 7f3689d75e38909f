package dev.extant.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

/** Each kind of job, from its form to its result. */
class KindsOnThePageTest extends Journeys {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "products | by=h1; maxDegree=8 | h1^2",
                "massey | classes=h0, h1, h0; maxDegree= | h1^2",
                "ext-algebra | algebra=A(1); maxDegree=8 | h0*h1",
                "groebner-basis | maxDegree=3 | Sq1*Sq2 + Sq3",
                "normal-form | elements=Sq2 Sq2 | Sq(1,1)",
                "syzygies | module/way=presented; module/generators=a; module/relations=Sq1 a; maxDegree=3 | Sq(1)*f1"
            })
    void formulasAreTypeset(String kind, String fields, String formula) {
        ask(kind, fields);
        browser.typesets("#result", formula);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "differentials | module=C2 | [1-9]\\d* differentials",
                        "ext | module=C2; coefficients=C2; maxDegree=1 | 3 classes",
                "cofibre | map/class=h1; maxDegree=3 | 5 classes",
                        "resolution | module=S[3]; unstable=true; maxDegree=12 | [1-9]\\d* lines"
            })
    void tablesAreCharts(String kind, String fields, String chart) {
        ask(kind, fields);
        browser.chartHas(chart);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "induced-map | map/source=C2; map/images=x0 -> 1 | 0",
                "restriction | subalgebra=A(1) | h0",
                "sq0 | maxDegree=20 | h1"
            })
    void aMapJoinsItsTwoCharts(String kind, String fields, String imageOfH0) {
        ask(kind, fields);
        browser.chartHas("[1-9]\\d* lines");
        browser.find("canvas").sendKeys("nn");
        browser.typesets("#reading", "h0", imageOfH0);
        browser.soon(() -> assertThat(browser.driver.findElements(By.cssSelector(".joined canvas, .overlay path")))
                .hasSizeGreaterThan(4));
    }

    @Test
    void aQuiverIsDrawnAsItIsTyped() {
        ask(
                "properties",
                "algebra/way=quiver; algebra/vertices=u, v; algebra/arrows=a: u -> v\nb: v -> w; maxDegree=5");
        browser.shows("form", "no vertex 'w'");
        browser.type("[name='algebra/arrows']", "a: u -> v\nb: v -> u, 2");
        browser.type("[name='algebra/relations']", "b*a");
        browser.find(".quiver[aria-label='A quiver with 2 vertices and 2 arrows']");
        browser.press("Compute");
        browser.shows("#result", "not Koszul");
        browser.driver.navigate().back();
        browser.choose("kind", "resolution");
        browser.press("Compute");
        browser.shows(".betti", "u, v");
    }

    @Test
    void storedWorkKeepsTheNameThatWasTyped() {
        ask("resolution", "module/way=table; module/basis=a: 0, b: 8; module/actions=Sq8 a = b; module/name=MyCone");
        browser.shows("h1", "MyCone over A");
        browser.press("Stored");
        browser.press("MyCone over A");
        browser.chartHas("[1-9]\\d* lines");
    }

    private static void ask(String kind, String fields) {
        visit("#/new");
        browser.choose("kind", kind);
        for (String field : fields.split("; ", -1)) {
            String[] parts = field.split("=", 2);
            if (browser.find("[name='" + parts[0] + "']").getTagName().equals("select")) {
                browser.choose(parts[0], parts[1]);
            } else {
                browser.type("[name='" + parts[0] + "']", parts[1]);
            }
        }
        browser.press("Compute");
    }
}
