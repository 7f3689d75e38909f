package dev.extant.math.linear.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.linear.Residues;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulusTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 32003, 65521, 1073741827, Integer.MAX_VALUE})
    void agreesWithDivision(int p) {
        Modulus modulus = new Modulus(p);
        Random random = new Random(p);
        LongStream values = LongStream.range(0, 20000)
                .flatMap(i -> LongStream.of(i, i * p, Long.MAX_VALUE - i, random.nextLong() >>> (1 + i % 40)));
        assertThat(values.filter(value -> modulus.reduce(value) != value % p)).isEmpty();
        assertThat(random.longs(1000, 1, p).map(residue -> residue * Residues.inverse((int) residue, p) % p))
                .containsOnly(1L);
    }
}
