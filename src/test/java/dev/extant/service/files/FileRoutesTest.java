package dev.extant.service.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FileRoutesTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    /** The question mark complex, in each format. */
    private static final String BRUNER = "3\n0 1 3\n\n0 1 1 1\n1 2 1 2\n";

    private static final String EXT_RS = """
            {"p": 2, "type": "finite dimensional module", // a comment
             "gens": {"x0": 0, "x1": 1, "x2": 3},
             "actions": ["Sq1 x0 = x1", "Sq2 x1 = x2",]}
            """;
    private static final String LIN = """
            {"CW_complexes": {"question": {"cells": [0, 1, 3], "cells_gen": [0], "operations": [[0, [1, 0]], [1, 3]]}}}
            """;
    private static final JsonNode QUESTION =
            Json.of("{basis: {x0: 0, x1: 1, x2: 3}, actions: ['Sq1*x0 = x1', 'Sq2*x1 = x2']}");

    private static Reply upload(String query, Object file) {
        return service.post("/api/v1/imports?" + query, file);
    }

    @ParameterizedTest
    @ValueSource(strings = {BRUNER, EXT_RS, LIN})
    void aFileReadsTheSameHoweverItWasSaved(String file) {
        List<byte[]> saved = new ArrayList<>();
        for (String text : List.of(
                file,
                file.strip(),
                file.replace("\n", "\r\n"),
                file.replace("\n", "\r"),
                "\n# mine\n" + file.replace("\n", "\t\n\n"))) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                saved.add(text.getBytes(Charset.forName(charset)));
                saved.add(("\uFEFF" + text).getBytes(Charset.forName(charset)));
            }
        }
        assertThat(saved)
                .allSatisfy(
                        bytes -> assertThat(upload("", bytes).expect(200).json().path("module"))
                                .isEqualTo(QUESTION));
    }

    @Test
    void aFormCarriesTheFileAndItsOptions() {
        String form =
                "--B\r\nContent-Disposition: form-data; name=\"algebra\"\r\n\r\nA(0)\r\n--B\r\nContent-Disposition: form-data; name=\"upload\"; filename=\"q.def\"\r\n\r\n"
                        + BRUNER + "\r\n--B--\r\n";
        JsonNode imported = service.post("/api/v1/imports", form, "Content-Type", "multipart/form-data; boundary=B")
                .expect(200)
                .json();
        assertThat(Json.texts(imported.at("/module/actions"))).containsExactly("Sq1*x0 = x1");
        assertThat(imported.at("/warnings/0").asString()).contains("left out");
        service.post("/api/v1/imports", form.substring(0, 150), "Content-Type", "multipart/form-data; boundary=B")
                .expect(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            algebra=A_5  | 3 0 0 8 1 8 1 3 2  | {basis: {x0: 0, x1: 0, x2: 8}, actions: ['P1*x1 = 3*x2']}
            algebra=A_5  | 3 0 0 8 1 8 1 2 3  | {basis: {x0: 0, x1: 0, x2: 8}, actions: ['P1*x1 = 3*x2']}
                         | 2 4 0 1 4 1 0      | {basis: {x0: 0, x1: 4}, actions: ['Sq4*x0 = x1']}
            algebra=E(1) | 3 0 1 3 0 1 1 1 1 2 1 2 | {basis: {x0: 0, x1: 1, x2: 3}, actions: ['Sq1*x0 = x1', 'Q1*x0 = x2']}
                         | {"p": 2, "type": "finite dimensional module", "gens": {"x(1)": 0}, "actions": []} | {basis: {cell0: 0}, actions: []}
                         | {"p": 2, "type": "real projective space", "min": -2, "shift": 5} | 'RP(-2,inf)[5]'
                         | {"p": 3, "type": "finite dimensional module", "shift": 1, "gens": {"a*b": 0, "b": 1}, "actions": ["b a*b = 2 b"]} | {basis: {a_b: 1, cell0: 2}, actions: ['b*a_b = 2*cell0']}
                         | {"p": 2, "type": "finitely presented module", "gens": {"u": 0}, "adem_relations": ["Sq1 u", "Sq3 u"], "milnor_relations": ["P(1) u", "P(0, 1) u"]} | {generators: {u: 0}, relations: ['Sq(0,1)*u', 'Sq(1)*u']}
            """)
    void whatAFileSaysIsHonoured(String query, String file, String module) {
        assertThat(upload(Objects.toString(query, ""), file).expect(200).json().path("module"))
                .isEqualTo(Json.of(module));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                        | 2 0 1 0 1 1              | cut off
                        | 2 0 1.5                  | '1.5'
                        | 2 0 1 0 2 1 1            | not a cell of degree 2
                        | 3 0 1 2 0 1 1 1 1 1 1 2  | Sq1*Sq1 = 0
                        | 2 0 3 0 3 1 1            | is listed as
                        | 8 0 1 2 3 3 4 5 6  0 1 1 1 0 2 1 2 1 2 1 4 2 1 1 3 2 2 1 5 3 2 1 6 4 1 1 5 5 2 1 7 6 1 1 7 | give algebra=A(1)
            algebra=A_3 | 3 0 1 1 0 1 1 1 2        | ambiguous
            algebra=B   | 1 0                      | Unknown algebra
                        | {"p": 2, "type": "finite dimensional module", "gens": {}, "actions": [], "cofiber": {}} | 'idx'
                        | {"p": 2, "type": "finite dimensional module", "gens": {}, "actions": [], "shfit": 1}    | Did you mean 'shift'
                        | {"p": 2, "type": "finite dimensional module", "gens": {"a": 0, "a": 1}}                 | given twice
                        | {"p": 2, "type": "finite dimensional module", "gens": {"a": 0                           | ends too early
            algebra=A_3 | {"p": 2, "type": "real projective space", "min": 1}                                     | does not contain
                        | {"p": 2, "type": "finitely presented module", "gens": {"u": 0}, "adem_relations": ["Sq1 u"], "milnor_relations": ["P(2) u"]} | different modules
                        | {"CW_complexes": {"one": {}, "two": {}}}                                                | 'name': 'one', 'two'
            name=one    | {"CW_complexes": {"one": {"cells_gen": [0], "free": true}}}                             | defines no module
                        | {"cells": [0, 1, 1], "operations": [[0, 1]]}                                            | ambiguous
            """)
    void aRefusalNamesItsCause(String query, String file, String cause) {
        assertThat(upload(Objects.toString(query, ""), file).detail()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "A, Joker ^ D(C2)",
        "A, 'RP(-5,9)'",
        "A(2), 'ClearedRP(-8,14)'",
        "A_3, Cp ^ D(Cp) ^ Calpha",
        "A_3, Cp ^ Cp",
        "A_5, 'CP(1,9) ^ Cp'"
    })
    void anExportedModuleComesBack(String algebra, String module) {
        JsonNode canonical = service.post(
                        "/api/v1/validate", Map.of("algebra", algebra, "module", module, "maxDegree", 0))
                .json()
                .path("module");
        for (String format : List.of("ext-rs", "bruner")) {
            String file = service.post("/api/v1/exports?format=" + format, Map.of("algebra", algebra, "module", module))
                    .expect(200)
                    .text();
            JsonNode imported = upload(format.equals("bruner") ? "algebra=" + algebra : "", file)
                    .expect(200)
                    .json();
            assertThat(imported.path("module")).as(format).isEqualTo(canonical);
            assertThat(imported.path("algebra").asString()).isEqualTo(algebra);
        }
    }

    @Test
    void aDamagedFileGivesAModuleOrARefusal() {
        Random random = new Random(1);
        List<String> scraps = List.of(
                "", "-", "0", "7", "999999999", "\"", "[", "]", "{}", "null", ",", "\u0000", "/*", " ", "Sq", "é");
        for (int round = 0; round < 900; round++) {
            StringBuilder file = new StringBuilder(List.of(BRUNER, EXT_RS, LIN).get(round % 3));
            int at = random.nextInt(file.length());
            file.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            assertThat(upload(round % 5 == 0 ? "algebra=A_3" : "", file.toString())
                            .status())
                    .as(file.toString())
                    .isIn(200, 400, 422);
        }
    }

    @Test
    void everyJobOfTheCatalogueRuns() {
        JobClient jobs = new JobClient(service);
        assertThat(service.get("/api/v1/catalogue").expect(200).json().findValues("job"))
                .hasSizeGreaterThan(30)
                .allSatisfy(job ->
                        assertThat(jobs.result(jobs.run(job)).path("groups")).isNotEmpty());
    }
}
