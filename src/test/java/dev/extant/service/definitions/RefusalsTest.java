package dev.extant.service.definitions;

import static dev.extant.service.definitions.Requests.plane;
import static dev.extant.service.definitions.Requests.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.extant.service.problem.Problem;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    private static Problem refused(String algebra, String module, String pointer, String cause) {
        Problem problem = catchThrowableOfType(Problem.class, () -> read(algebra, module));
        assertThat(problem).hasMessageContaining(cause);
        assertThat(problem.body().getProperties()).containsEntry("pointer", pointer);
        return problem;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "7 | /algebra | a presentation",
                "'Steenrood' | /algebra | Steenrood",
                "'E' | /algebra | Unknown algebra",
                "'A_4' | /algebra | 4 is not a prime",
                "'A2' | /algebra | 'A(2)'",
                "'A(99999999999)' | /algebra | below",
                "{p: 9} | /algebra/p | 9 is not a prime",
                "{p: 2, profile: {p_part: [2], truncated: true}} | /algebra/profile | sub-Hopf",
                "{p: 2, profile: {p_part: [-1]}} | /algebra/profile/p_part/0 | at least 0",
                "{p: 3, profile: {q_part: -1}} | /algebra/profile/q_part | from 0",
                "{p: 2, profile: {truncate: true}} | /algebra/profile/truncate | 'truncated'",
                "{generators: {}} | /algebra/field | required",
                "{field: 'F6', generators: {}} | /algebra/field | 6 is not a prime",
                "{field: 'F4294967311', generators: {}} | /algebra/field | 2^31",
                "{field: 'R', generators: {}} | /algebra/field | 'R'",
                "{field: 2, generators: {}, relation: []} | /algebra/relation | 'relations'",
                "{field: 2, generators: {}, order: 'lex'} | /algebra/order | 'left' or 'right'",
                "{field: 2, generators: {x: 0}} | /algebra/generators/x | degree",
                "{field: 2, generators: {x: 1.5}} | /algebra/generators/x | integer",
                "{field: 2, generators: {x: 99999}} | /algebra/generators/x | extant.limits.degree",
                "{field: 2, generators: {'x/y': 1}} | /algebra/generators/x~1y | cannot be a name",
                "{field: 2, generators: {x1: 1, x_1: 1}} | /algebra/generators/x_1 | two spellings",
                "{field: 2, generators: {x: 1}, relations: 'x'} | /algebra/relations | array",
                "{field: 2, generators: {x: 1}, relations: ['x', null]} | /algebra/relations/1 | string",
                "{field: 2, generators: {x: 1}, relations: ['1']} | /algebra/relations/0 | constant",
                "{field: 2, generators: {x: 1}, relations: ['1/2*x']} | /algebra/relations/0 | '2', which is 0 in F2"
            })
    void algebras(String algebra, String pointer, String cause) {
        refused(algebra, "null", pointer, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[] | /module | a table",
                "{} | /module | either",
                "'Moore' | /module | unknown module 'Moore'",
                "{basis: {a: 0}, relations: []} | /module | either",
                "{generators: {x: 0}} | /module/generators/x | taken",
                "{generators: {a: 0}, relations: ['a*x']} | /module/relations/0 | left modules",
                "{generators: {a: 0}, relations: ['a*a']} | /module/relations/0 | left modules",
                "{generators: {a: 0}, relations: ['a^2']} | /module/relations/0 | powers",
                "{generators: {a: 0}, relations: ['x*a + y']} | /module/relations/0 | end in a generator",
                "{generators: {a: 0, b: 0}, relations: ['x*a + b']} | /module/relations/0 | homogeneous",
                "{basis: {a: 0, b: 1}, actions: ['x a']} | /module/actions/0 | equation",
                "{basis: {a: 0, b: 0}, actions: ['a = b']} | /module/actions/0 | left side",
                "{basis: {a: 0, b: 1}, actions: ['x a = y a']} | /module/actions/0 | right side",
                "{basis: {a: 0, b: 2}, actions: ['x a = b']} | /module/actions/0 | degree 2",
                "{basis: {a: 0, b: 1}, actions: ['x a = b', 'x a = 0']} | /module/actions/1 | equal to 'b', not '0'",
                "{basis: {a: 0, c: 2}, actions: ['x^2 a = c']} | /module/actions/0 | equal to '0', not 'c'",
                "{basis: {a: 0, b: 1, c: 2}, actions: ['y a = b', 'x b = c']} | /module/actions | 'x*y' sends 'a' to 'c'"
            })
    void modulesOverAPresentation(String module, String pointer, String cause) {
        refused(plane("'Q'", "'x*y'"), module, pointer, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{generators: {Sq2: 0}} | /module/generators/Sq2 | taken",
                "{generators: {a: 0}, relations: ['Sq4 a']} | /module/relations/0 | subalgebra",
                "{basis: {a: 0, c: 3}, actions: ['Sq2 a = c']} | /module/actions/0 | degree",
                "{basis: {a: 0, b: 0, c: 1}, actions: ['Sq1(a + b) = c']} | /module/actions/0 | single",
                "{basis: {a: 0, c: 3}, actions: ['Sq3 a = c']} | /module/actions | Sq3 a",
                "{basis: {a: 0, c: 2}, actions: ['Sq1 Sq1 a = c']} | /module/actions | listed as c",
                "{basis: {m0: 0, m1: 1, m2: 2}, actions: ['Sq1 m0 = m1', 'Sq1 m1 = m2']} | /module/actions | m0"
            })
    void modulesOverASteenrodAlgebra(String module, String pointer, String cause) {
        refused("'A(1)'", module, pointer, cause);
    }

    @Test
    void aRefusalPointsIntoTheExpression() {
        Problem problem = refused(plane("2", "'x', 'x*zeta'"), "null", "/algebra/relations/1", "zeta");
        assertThat(problem.body().getProperties()).containsEntry("position", 2);
    }

    @Test
    void allRelationsShareOneBudget() {
        String relation = "'x^10000'";
        assertThat(read(plane("2", relation), "null").algebra().path("relations"))
                .hasSize(1);
        assertThatThrownBy(() -> read(plane("2", String.join(",", Collections.nCopies(1000, relation))), "null"))
                .hasMessageContaining("extant.limits.terms");
    }

    @Test
    void anEngineMustApply() {
        assertThatThrownBy(() -> read(plane("2", ""), "null").engine("steenrod"))
                .hasMessageContainingAll("'steenrod'", "groebner");
    }
}
