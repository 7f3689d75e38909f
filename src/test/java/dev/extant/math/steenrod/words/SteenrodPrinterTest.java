package dev.extant.math.steenrod.words;

import static dev.extant.math.resolution.SteenrodBasis.ADEM;
import static dev.extant.math.resolution.SteenrodBasis.MILNOR;
import static dev.extant.math.steenrod.Operations.power;
import static dev.extant.math.steenrod.Operations.q;
import static dev.extant.math.steenrod.Operations.sq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.ResolutionProver;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.List;
import org.junit.jupiter.api.Test;

class SteenrodPrinterTest {
    private static final List<String> NAMES = List.of("u", "v", "1");

    private static String rewrite(SteenrodPrinter printer, String milnor) {
        return printer.print(ResolutionProver.parse(milnor, NAMES), NAMES::get);
    }

    @Test
    void writesBothBasesAtTwo() {
        String vector = "Sq(2)*v + Sq(0,1)*u + Sq(3)*u";
        assertThat(rewrite(new SteenrodPrinter(2, MILNOR), vector)).isEqualTo("Sq(3)*u + Sq(0,1)*u + Sq(2)*v");
        assertThat(rewrite(new SteenrodPrinter(2, ADEM), vector)).isEqualTo("Sq2*Sq1*u + Sq2*v");
        assertThat(new SteenrodPrinter(2, ADEM).print(q(2, 2))).isEqualTo("Sq7 + Sq6*Sq1 + Sq5*Sq2 + Sq4*Sq2*Sq1");
    }

    @Test
    void writesBothBasesAtOddPrimes() {
        String vector = "2*Q0*Q1*P(1,2)*u";
        assertThat(rewrite(new SteenrodPrinter(3, MILNOR), vector)).isEqualTo(vector);
        assertThat(new SteenrodPrinter(3, ADEM).print(q(3, 1))).isEqualTo("2*b*P1 + P1*b");
        assertThat(new SteenrodPrinter(5, ADEM).print(power(5, 0, 1))).isEqualTo("4*P6 + P5*P1");
    }

    @Test
    void leavesOutTheUnit() {
        for (SteenrodPrinter printer : List.of(new SteenrodPrinter(3, MILNOR), new SteenrodPrinter(3, ADEM))) {
            assertThat(List.of("1", "2", "u", "2*v"))
                    .allSatisfy(text -> assertThat(rewrite(printer, text)).isEqualTo(text));
            assertThat(printer.print(new SteenrodVector(List.of()), NAMES::get)).isEqualTo("0");
        }
    }

    @Test
    void recoversAnAdmissibleWordFromADenseElementOfHighDegree() {
        SteenrodElement product = sq(80).times(sq(38).times(sq(17).times(sq(8).times(sq(3).times(sq(1))))));
        assertThat(product.terms()).hasSizeGreaterThan(300);
        assertThat(new SteenrodPrinter(2, ADEM).print(product)).isEqualTo("Sq80*Sq38*Sq17*Sq8*Sq3*Sq1");
    }

    @Test
    void refusesOnlyWhatNeedsTooLargeAMatrix() {
        SteenrodPrinter printer = new SteenrodPrinter(2, ADEM);
        assertThat(printer.print(sq(1 << 20))).isEqualTo("Sq1048576");
        assertThatThrownBy(() -> printer.print(q(2, 20)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("degree 2097151");
    }
}
