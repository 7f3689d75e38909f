package dev.extant.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A service and a browser for a class of journeys, in none of which the page may report an error. */
abstract class Journeys {
    @RegisterExtension
    static final RunningService service = RunningService.with();

    @TempDir
    static Path folder;

    static Browser browser;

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

    static void visit(String route) {
        browser.driver.get("about:blank");
        browser.driver.get(service.url() + "/" + route);
    }

    static void visitJob(String request, String state) {
        visit("#/job/"
                + service.post("/api/v1/jobs", Json.of(request))
                        .json()
                        .path("id")
                        .asString() + state);
    }

    static Object picture() {
        return browser.driver.executeScript("return document.querySelector('canvas').toDataURL()");
    }
}
