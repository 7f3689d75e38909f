package dev.extant.service.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.service.definitions.scripts.Script;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Text from other programs and from Markdown. In the tables, ¶ is a line break. */
class PastedTextTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final String TWISTED_CUBIC_IN_MACAULAY2 = """
            i1 : R = ZZ/101[a..d]; -- the twisted cubic
            i2 : I = ideal(a*c - b^2, b*d - c^2, a*d - b*c)
            o2 : Ideal of R
            i3 : betti res I
            """;
    private static final String TWISTED_CUBIC_IN_SINGULAR = """
            ring r = 101, (a, b, c, d), dp; // the twisted cubic
            ideal i = ac - b2, bd - c2,
                      ad - bc;
            resolution re = mres(i, 0);
            print(betti(re), "betti");
            """;
    private static final String TWISTED_CUBIC_IN_SAGE = """
            sage: R.<a,b,c,d> = PolynomialRing(GF(101), 4)
            sage: I = R.ideal([a*c - b^2, b*d - c**2, a*d - b*c])
            sage: r = I.graded_free_resolution(); r
            """;

    private static Reply refusal(String text, String program) {
        Reply asFile = service.post("/api/v1/imports", text).expect(422);
        for (String route : List.of("jobs", "validate", "ext")) {
            Reply asBody = service.post("/api/v1/" + route, text).expect(400);
            assertThat(asBody.detail()).contains(program);
            assertThat(asBody.json().path("job")).isEqualTo(asFile.json().path("job"));
        }
        assertThat(asFile.detail()).contains(program);
        assertThat(asFile.json().path("program").asString()).isEqualTo(program);
        return asFile;
    }

    @Test
    void theTranslatedJobGivesTheKnownBettiNumbers() {
        JsonNode job = refusal(TWISTED_CUBIC_IN_MACAULAY2, "Macaulay2").json().path("job");
        JobClient jobs = new JobClient(service);
        JsonNode done = jobs.run(job);
        assertThat(JobClient.groups(jobs.result(done)))
                .containsExactly(List.of(0, 0, 1), List.of(1, 2, 3), List.of(2, 3, 2));
        for (Reply other : List.of(
                refusal(TWISTED_CUBIC_IN_SINGULAR, "Singular"),
                refusal("Try:\n```python\n" + TWISTED_CUBIC_IN_SAGE + "```\n", "Sage"))) {
            assertThat(jobs.run(other.json().path("job")).path("resolutionId")).isEqualTo(done.path("resolutionId"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Macaulay2 ! kk = GF 5¶S = kk[x_1..x_2, Degrees => {1, 2}]/(x_1^2 - x_2) ! {field: 5, generators: {x_1: 1, x_2: 2}, commutative: true, relations: ['x1^2 - x2']} !
            Macaulay2 ! R = QQ[x,y]; I = ideal{x*y}; S = R/I¶res(coker vars S, LengthLimit => 4) ! {field: 0, generators: ['x', 'y'], relations: ['xy', 'yx - xy']} ! 4
            Macaulay2 ! E = ZZ/2[x,y, SkewCommutative => true] ! {field: 2, generators: ['x', 'y'], relations: ['xx', 'yy', 'xy + yx']} !
            Macaulay2 ! needsPackage "AssociativeAlgebras"¶A = QQ<|x,y|>¶I = ideal(x*y*x - y*x*y) ! {field: 0, generators: ['x', 'y'], relations: ['xyx = yxy']} !
            Singular  ! ring r = 0,(x,y),dp;¶ideal i = x2y - 1/2y3; ! {field: 0, generators: ['x', 'y'], commutative: true, relations: ['x^2 y - y^3/2']} !
            Singular  ! ring r = 7,x(1..2),wp(2,3); ideal i = x(1)^3 - x(2)^2; qring q = std(i); def f = mres(maxideal(1), 5); ! {field: 7, generators: {'x(1)': 2, 'x(2)': 3}, commutative: true, relations: ['x1^3 - x2^2']} ! 5
            Singular  ! LIB "freegb.lib"; ring r = 0,(x,y),dp; ring f = freeAlgebra(r, 9); ideal i = y*x; ! {field: 0, generators: ['x', 'y'], relations: ['yx']} !
            Sage      ! R.<x,y> = QQ[]¶S = R.quotient(x^2, y^2) ! {field: 0, generators: ['x', 'y'], commutative: true, relations: ['xx', 'yy']} !
            Sage      ! k = GF(3)¶E.<x,y> = ExteriorAlgebra(k) ! {field: 3, generators: ['x', 'y'], relations: ['xx', 'yy', 'xy + yx']} !
            """)
    void aScriptThatDefinesAnAlgebraGivesItsJob(String program, String script, String algebra, Integer length) {
        Reply refusal = refusal(script.replace('¶', '\n'), program);
        JsonNode job = refusal.json().path("job");
        assertThat(refusal.detail()).endsWith(job.toString());
        assertThat(Requests.DEFINITIONS
                        .read(job.path("algebra"), job.get("module"))
                        .key())
                .isEqualTo(Requests.read(algebra, "null").key());
        assertThat(job.path("maxFiltration").asInt(-1)).isEqualTo(length == null ? -1 : length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Macaulay2 ! R = QQ[x,y]¶I = ideal(x^2)¶res(I^2)                   ! more than can be translated
            Macaulay2 ! R = QQ[x,y]¶I = ideal(x) + ideal(y^2)                 ! more than can be translated
            Macaulay2 ! R = QQ[x,y, SkewCommutative => {x}]                   ! more than can be translated
            Macaulay2 ! R = ZZ[x,y]                                           ! more than can be translated
            Macaulay2 ! R = QQ[x,y]/(x^2 - y)                                 ! not homogeneous
            Macaulay2 ! R = GF(4)[x]                                          ! 4 is not a prime
            Singular  ! ring r = 0,(x,y),dp; ideal i = xy^2;                  ! more than can be translated
            Singular  ! ring r = (0,q),(x,y),dp;                              ! more than can be translated
            Sage      ! A = SteenrodAlgebra(2)                                ! more than can be translated
            Sage      ! R.<x,y> = QQ[]¶I = R.ideal(x).intersection(R.ideal(y)) ! more than can be translated
            """)
    void anyOtherScriptGetsAnExampleThatRuns(String program, String script, String cause) {
        Reply refusal = refusal(script.replace('¶', '\n'), program);
        assertThat(refusal.json().has("job")).isFalse();
        assertThat(refusal.detail()).contains(cause);
        service.post(
                        "/api/v1/validate",
                        refusal.detail().substring(refusal.detail().indexOf("{\"algebra")))
                .expect(200);
    }

    @Test
    void aDamagedScriptIsTranslatedOrNot() {
        Random random = new Random(3);
        List<String> scraps = List.of("", "(", ")", "[", ",", ";", "=", "/", "\n", "99999999999", "..", "()", " ");
        int translated = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(
                    List.of(TWISTED_CUBIC_IN_MACAULAY2, TWISTED_CUBIC_IN_SINGULAR, TWISTED_CUBIC_IN_SAGE)
                            .get(round % 3));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(6), scraps.get(random.nextInt(scraps.size())));
            translated +=
                    Script.recognise(text.toString()).flatMap(Script::question).isPresent() ? 1 : 0;
        }
        assertThat(translated).isBetween(100, 1400);
    }

    @Test
    void brokenJsonIsNotTakenForAScript() {
        assertThat(service.post("/api/v1/jobs", "// mine\n{\"algebra\": \"QQ[x,y]\"")
                        .detail())
                .contains("ends too early");
    }

    @ParameterizedTest
    @ValueSource(strings = {"```json\n%s\n```\n", "\r\n  ~~~~\r\n%s\r\n  ~~~~"})
    void aFenceAroundABodyOrAFileIsDropped(String fenced) {
        assertThat(service.post("/api/v1/validate", fenced.formatted("{\"algebra\": \"A\", // ko\n\"maxDegree\": 3,}"))
                        .expect(200)
                        .json()
                        .path("region"))
                .isEqualTo(Json.of("{maxDegree: 3}"));
        JsonNode imported = service.post("/api/v1/imports", fenced.formatted("1\n7"))
                .expect(200)
                .json();
        assertThat(imported.at("/module/basis")).isEqualTo(Json.of("{x0: 7}"));
        assertThat(imported.path("warnings")).isEmpty();
    }

    @Test
    void nothingOutsideAFenceIsDroppedInSilence() {
        assertThat(service.post("/api/v1/imports", "Over A(1):\n```\n1 0\n```")
                        .json()
                        .at("/warnings/0")
                        .asString())
                .contains("outside");
        assertThat(service.post("/api/v1/jobs", "```\n{}\n```\nto degree 9").detail())
                .contains("outside");
        assertThat(service.post("/api/v1/imports", "```\n1 0\n```\n```\n1 1\n```")
                        .detail())
                .contains("several");
        assertThat(service.post("/api/v1/imports", "```\n2 0 1\n").detail()).contains("cut off");
        assertThat(service.post("/api/v1/imports", "See\n```\n2\n0 x\n```").detail())
                .contains("line 4");
    }
}
