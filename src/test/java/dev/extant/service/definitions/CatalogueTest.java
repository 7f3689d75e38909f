package dev.extant.service.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.service.problem.Problem;
import dev.extant.testing.Json;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.JsonNodeFactory;

class CatalogueTest {
    private static final List<String> PIECES = List.of(
            "S",
            "C2",
            "Ceta",
            "Joker",
            "RP(1,3)",
            "CP(-1,inf)",
            "A//A(1)",
            "D(",
            "(",
            ")",
            "[2]",
            "[-",
            "]",
            " + ",
            " ^ ",
            "RP(",
            ",",
            "inf",
            "99999999999",
            "Cp",
            "RP",
            "^",
            "_",
            "3",
            "{",
            "}",
            "\\Sigma",
            "$",
            "<",
            "𝔽");

    private static Definition read(String algebra, String module) {
        return Requests.DEFINITIONS.read(Json.of(algebra), JsonNodeFactory.instance.stringNode(module));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'    | C2            | {basis: {x0: 0, x1: 1}, actions: ['Sq1 x0 = x1']}
            'A'    | RP(1,2)[-1]   | 'Cp'
            'A'    | D(Cnu)[4]     | 'Cν'
            'A'    | CP(1,2)       | 'Ceta[2]'
            'A'    | HP(1, 2)      | 'Cnu[1][3]'
            'A_3'  | C3            | {basis: {x0: 0, x1: 1}, actions: ['b x0 = x1']}
            'A(1)' | Cnu           | 'S + S[4]'
            'E(1)' | RP(1,4)       | {basis: {x0: 1, x1: 2, x2: 3, x3: 4}, actions: ['Q0 x0 = x1', 'Q0 x2 = x3', 'Q1 x0 = x3']}
            'A'    | A//A(1)[2]    | {generators: {x0: 2}, relations: ['Sq1 x0', 'Sq2 x0']}
            'A'    | (RP(1,∞)) ∧ C2 | 'RP(1,inf)^C2'
            {field: 'Q', generators: ['x']} | S + D(S[2]) | {basis: {x0: -2, x1: 0}}
            """)
    void oneModuleHasOneKeyHoweverItIsGiven(String algebra, String expression, String other) {
        assertThat(read(algebra, expression).key())
                .isEqualTo(Requests.read(algebra, other).key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'   | RP^4 + RP^{4} + ℝP⁴ + \\mathbb{R}\\mathrm{P}^4 | RP(1,4) + RP(1,4) + RP(1,4) + RP(1,4)
            'A'   | RP_3^{7} + RP^7_3 + RP_{-2}^{1} + RP^{-1}_{-3} | RP(3,7) + RP(3,7) + RP(-2,1) + RP(-3,-1)
            'A'   | RP^\\infty + RP^∞_3 + RP^\\infty_2 + RP_{-1}^{\\infty} | RP(1,inf) + RP(3,inf) + RP(2,inf) + RP(-1,inf)
            'A'   | RP_3^C2                         | RP(3,inf) ^ C2
            'A'   | RP^2^RP^2[1]                    | RP(1,2) ^ RP(1,2)[1]
            'A_3' | $\\mathbb{CP}^3 \\vee HP_2^4$   | CP(1,3) + HP(2,4)
            'A'   | S^0                             | S
            'A'   | S^3[1] + S^{-1} + S² + S^(5)    | S[4] + S[-1] + S[2] + S[5]
            'A'   | S^C2^(Ceta)                     | S ^ C2 ^ Ceta
            'A'   | \\Sigma^2 C\\nu \\oplus ΣC_η    | Cnu[2] + Ceta[1]
            'A'   | \\Sigma^{-1}\\Sigma^\\infty RP^\\infty \\wedge C2 | RP(1,inf)[-1] ^ C2
            'A'   | Σ^2(C2 + S)[-2]                 | C2 + S
            'A'   | \\mathbb{F}_2                   | S
            'A_5' | F_p + F5 + k + C\\alpha_1       | S + S + S + Calpha
            'A'   | ko + ku + \\mathrm{tmf} + H\\mathbb{Z} | A//A(1) + A//E(1) + A//A(2) + A//A(0)
            'A_3' | HZ                              | A//E(0)
            'A'   | \\mathcal{A}/\\!/\\mathcal{A}(2) | A//A(2)
            'A(1)' | A(1)//E(1) + S                 | Ceta + S
            '$\\\\mathcal{A}_3(0)$' | E_3(0)//A(0)[2] | A(0)//A(0)[2]
            {field: 'Q', generators: ['x']} | Q + S^2 | S + S[2]
            """)
    void aModuleMayBeWrittenAsInAPaper(String algebra, String typed, String usual) {
        assertThat(read(algebra, typed).key()).isEqualTo(read(algebra, usual).key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0                          | 'Q'
            '0'                        | 'Q'
            'Rationals'                | 'Q'
            'RationalField()'          | 'Q'
            '$\\\\mathbb Q$'           | 'Q'
            '\\\\mathbb{F}_{5}'        | 5
            '\\\\mathbb Z/5\\\\mathbb Z' | 5
            'FiniteField(5)'           | 5
            """)
    void soMayAField(String typed, String usual) {
        assertThat(Requests.read(Requests.plane(typed, ""), "null").key())
                .isEqualTo(Requests.read(Requests.plane(usual, ""), "null").key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'   | C2 + Jokre      | did you mean 'Joker'
            'A'   | RP(4,1)         | lies below the first
            'A'   | D(RP(1,inf))    | no bottom degree
            'A'   | C2[3            | expected ']'
            'A'   | RP(1,99999)     | extant.limits.degree
            'A'   | RP(1,99)^RP(1,99)^RP(1,99) | extant.limits.generators
            'A'   | ClearedRP(1,9)  | A(2)
            'A'   | RP4             | as in RP^4
            'A'   | RP ^ C2         | needs its cells
            'A'   | S^inf           | whole number
            'A'   | F3              | ground field is F2
            'A_3' | ku              | p = 2 only
            'A'   | A(2)//A(1)      | over A(2) and its subalgebras only
            'A(1)' | A(1)//E(2)     | does not contain
            'A(1)' | A(20)//A(0)    | extant.limits.degree
            'A_3(1)' | D(A(27)//A(26)) | operations of degree above
            'A_3' | RP(1,4)         | not a module at p = 3
            'A_3' | A_5//A(1)       | prime
            {field: 'Q', generators: ['x']} | C2 | Steenrod
            """)
    void aRefusalNamesItsCause(String algebra, String expression, String cause) {
        assertThatThrownBy(() -> read(algebra, expression))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anyTextIsRefusedOrReadsBackFromItsCanonicalForm() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 6000; round++) {
            String text = random.ints(1 + random.nextInt(6), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            try {
                Definition definition = read("'A'", text);
                assertThat(Requests.DEFINITIONS
                                .restore(definition.algebra(), definition.module())
                                .key())
                        .as(text)
                        .isEqualTo(definition.key());
                accepted++;
            } catch (Problem refusal) {
                assertThat(refusal.body().getProperties()).containsEntry("pointer", "/module");
            }
        }
        assertThat(accepted).isGreaterThan(150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {field: 'Q', generators: ['x', 'y'], commutative: true, order: 'right'} | {field: 'Q', generators: {x: 1, y: 1}, relations: ['[x,y]'], order: 'right'}
            {field: 'F5', generators: {x: 1, y: 2, z: 3}, commutative: 'graded'} | {field: 'F5', generators: {x: 1, y: 2, z: 3}, relations: ['x^2', 'z^2', '[x,y]', '[y,z]', 'xz + zx']}
            {field: 'F2', generators: ['x', 'y'], commutative: 'graded'} | {field: 'F2', generators: ['x', 'y'], commutative: true}
            """)
    void commutativeStandsForItsRelations(String brief, String full) {
        assertThat(Requests.read(brief, "null").key())
                .isEqualTo(Requests.read(full, "null").key());
    }
}
