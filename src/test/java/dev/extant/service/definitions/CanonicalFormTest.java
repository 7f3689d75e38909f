package dev.extant.service.definitions;

import static dev.extant.service.definitions.Requests.json;
import static dev.extant.service.definitions.Requests.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalFormTest {
    /** Reads a pair, and checks that its canonical form, sent as text, is its own canonical form. */
    private static Definition read(String algebra, String module) {
        Definition definition = Requests.read(algebra, module);
        Definition again = Requests.read(
                definition.algebra().toString(), definition.module().toString());
        assertThat(text(again)).isEqualTo(text(definition));
        assertThat(again.key()).isEqualTo(definition.key());
        return definition;
    }

    private static String text(Definition definition) {
        return CanonicalForm.text(definition.algebra(), definition.module()).replace('"', '\'');
    }

    private static String key(String algebra, String module) {
        return read(algebra, module).key();
    }

    /** Stored resolutions are found by these hashes. They were taken with sha256sum; a change orphans users' results. */
    @Test
    void keysNeverChange() {
        assertThat(key("'A_2'", "null")).isEqualTo("62ac84f2dd2b4cc782b57db1bec52369ea617cfb2bab9573d49ee7bbedf05107");
        assertThat(key("{field: 'QQ', generators: {ξ: 1}}", "null"))
                .isEqualTo("09d1b3533f844ea861d8c59d8f6595ddd5835480498bf661f45bd5b080acbe32");
    }

    /** The same holds for the text that is hashed. */
    @Test
    void canonicalTextsNeverChange() {
        assertThat(text(read(
                        plane("'qq'", "'xxy', '2xy = 4yx'"),
                        "{generators: {b: 0, a: -1}, relations: ['yya + 3xb', 'b - xa']}")))
                .isEqualTo("{'algebra':{'field':'Q','generators':{'x':1,'y':1},'relations':['x^2*y','y*x - 1/2*x*y'],"
                        + "'order':'left'},'module':{'generators':{'b':0,'a':-1},"
                        + "'relations':['x*a - b','y^2*a + 3*x*b']}}");
        assertThat(text(read(
                        "{field: 5, generators: {'\\\\xi': 1}, order: 'right'}",
                        "{basis: {a: 0, c: 1, b: 1}, actions: ['2 xi a = b + 2c']}")))
                .isEqualTo("{'algebra':{'field':'F5','generators':{'\\\\xi':1},'relations':[],'order':'right'},"
                        + "'module':{'basis':{'a':0,'c':1,'b':1},'actions':['\\\\xi*a = c - 2*b']}}");
        assertThat(text(read("'A_3'", "{generators: {u: 0, v: 1}, relations: ['2 P1 b u + P1 v']}")))
                .isEqualTo("{'algebra':'A_3','module':{'generators':{'u':0,'v':1},"
                        + "'relations':['Q0*P(1)*u + Q1*u + 2*P(1)*v']}}");
        assertThat(text(read("'E(1)'", "{basis: {a: 0, b: 1, c: 3}, actions: ['Sq(0,1) a = c', 'Q0 a = b']}")))
                .isEqualTo("{'algebra':'E(1)','module':{'basis':{'a':0,'b':1,'c':3},"
                        + "'actions':['Sq1*a = b','Q1*a = c']}}");
        assertThat(text(read("'A_3(1)'", "{basis: {x: 0, y: 1, z: 4}, actions: ['P1 x = -z', 'Q0 x = y']}")))
                .isEqualTo("{'algebra':'A_3(1)','module':{'basis':{'x':0,'y':1,'z':4},"
                        + "'actions':['b*x = y','P1*x = 2*z']}}");
        assertThat(text(read("{p: 3, profile: {p_part: [0, 1, 0], q_part: 4, truncated: true}}", "'S'")))
                .isEqualTo("{'algebra':{'p':3,'profile':{'p_part':[0,1],'q_part':4,'truncated':true}},'module':null}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'F_5'", "'GF(5)'", "'Z/5'", "'ZZ/5'", "'Z/5Z'", "'5'", "5", "'f5'", "'𝔽₅'", "'F_{5}'"})
    void fieldsHaveManyNames(String field) {
        assertThat(read(plane(field, ""), "null").algebra().path("field").stringValue())
                .isEqualTo("F5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{p: 2} | 'A'",
                "{p: 3, profile: {q_part: 4294967295}} | 'A_3'",
                "'a₅' | 'A_5'",
                "'A_2(1)' | 'A(1)'",
                "'E(0)' | 'A(0)'",
                "'E_{3}(0)' | 'A_3(0)'",
                "{p: 2, profile: {p_part: [3, 2, 1, 0], q_part: 1, truncated: true}} | 'A(2)'",
                "{p: 2, profile: {p_part: [1, 1], truncated: true}} | 'E(1)'",
                "{p: 3, profile: {p_part: [1], q_part: 3, truncated: true}} | 'A_3(1)'",
                "{p: 5, profile: {q_part: 7, truncated: true}} | 'E_5(2)'",
                "{p: 2, profile: {p_part: [0]}} | {p: 2, profile: {p_part: [0], truncated: false}}"
            })
    void aSteenrodAlgebraHasOneCanonicalName(String algebra, String canonical) {
        assertThat(read(algebra, "null").algebra()).isEqualTo(json(canonical));
    }

    @Test
    void orderScalingRepeatsAndZerosDoNotMatter() {
        Random random = new Random(23);
        for (int trial = 0; trial < 40; trial++) {
            String field = trial % 2 == 0 ? "'Q'" : "7";
            List<List<String>> relations = Stream.generate(() -> Stream.of("xx", "xy", "yx", "yy")
                            .map(word -> (random.nextInt(7) - 3) + word)
                            .toList())
                    .limit(3)
                    .toList();
            assertThat(key(plane(field, disguised(relations, random)), "null"))
                    .isEqualTo(key(plane(field, disguised(relations, random)), "'S'"));
        }
    }

    private static String disguised(List<List<String>> relations, Random random) {
        List<String> texts = new ArrayList<>();
        for (List<String> relation : relations) {
            for (int copy = random.nextInt(2); copy < 2; copy++) {
                List<String> terms = new ArrayList<>(relation);
                Collections.shuffle(terms, random);
                texts.add("'-" + (1 + random.nextInt(6)) + "/5(" + String.join(" + ", terms) + ")'");
            }
        }
        texts.addAll(Collections.nCopies(random.nextInt(2), "'x - x'"));
        Collections.shuffle(texts, random);
        return String.join(",", texts);
    }

    @Test
    void derivedAndZeroActionsDoNotMatter() {
        String table = "{basis: {a: 0, c: 2, d: 3}, actions: ['Sq2 a = c', 'Sq1 c = d'%s]}";
        assertThat(key("'A'", table.replace("%s", ", 'Sq3 a = d', 'Sq1 a = 0', 'Sq2 a = c'")))
                .isEqualTo(key("'A'", table.replace("%s", "")));
        String chain = "{basis: {a: 0, b: 1, c: 2}, actions: [%s'x a = b', 'y b = c']}";
        assertThat(key(plane("3", "'xx'"), chain.replace("%s", "'yx a = c', 'y a = 0', ")))
                .isEqualTo(key(plane("3", "'xx'"), chain.replace("%s", "")));
    }

    @Test
    void whatChangesTheResolutionChangesTheKey() {
        assertThat(List.of(
                        key(plane("5", "'xy'"), "null"),
                        key(plane("7", "'xy'"), "null"),
                        key(plane("5", "'yx'"), "null"),
                        key("{field: 5, generators: {y: 1, x: 1}, relations: ['xy']}", "null"),
                        key("{field: 5, generators: {x: 1, y: 2}, relations: ['xy']}", "null"),
                        key("{field: 5, generators: {x: 1, y: 1}, relations: ['xy'], order: 'right'}", "null"),
                        key(plane("5", "'xy'"), "{generators: {a: 0}}"),
                        key(plane("5", "'xy'"), "{generators: {a: 1}}"),
                        key(plane("5", "'xy'"), "{basis: {a: 0}}"),
                        key(plane("5", "'xy'"), "{basis: {}}")))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatWasStoredOpensUnderLowerLimits() {
        Definition stored = read(plane("'Q'", "'x^9 - 100y^9'"), "null");
        Definitions strict = Requests.within(Limits.of(Map.of("degree", "5", "generators", "1", "digits", "1")));
        assertThatThrownBy(() -> strict.read(stored.algebra(), stored.module())).isInstanceOf(Problem.class);
        assertThat(strict.restore(stored.algebra(), stored.module()).key()).isEqualTo(stored.key());
    }
}
