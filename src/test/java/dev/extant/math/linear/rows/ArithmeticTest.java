package dev.extant.math.linear.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.linear.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    private final Random random = new Random(1);

    /** The offsets straddle the widths at which the accumulator changes. */
    static Stream<Arguments> cases() {
        return IntStream.of(2, 3, 32003, 65521, Integer.MAX_VALUE, 0)
                .boxed()
                .flatMap(p -> LongStream.of(0, (1 << 16) - 170, (1 << 17) - 170, (1 << 28) - 170, (1L << 31) - 1000)
                        .mapToObj(offset -> Arguments.of(new Field(p), offset)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void combinesAsFractionsDo(Field field, long offset) {
        Arithmetic arithmetic = Arithmetic.over(field);
        for (int round = 0; round < 3; round++) {
            BigFraction[] scalars = scalars(field, 20);
            Row[] rows =
                    Stream.generate(() -> row(field, arithmetic, 0)).limit(20).toArray(Row[]::new);
            long[] shifts = random.longs(20, offset, offset + 40L * round + 1).toArray();
            Map<Long, BigFraction> expected = new HashMap<>();
            for (int i = 0; i < rows.length; i++) {
                for (var term : entries(rows[i]).entrySet()) {
                    expected.merge(term.getKey() + shifts[i], term.getValue().multiply(scalars[i]), BigFraction::add);
                }
            }
            expected.replaceAll((column, value) -> field.reduce(value));
            expected.values().removeIf(value -> value.signum() == 0);

            assertThat(entries(arithmetic.combine(arithmetic.zero(), arithmetic.scalars(scalars), rows, shifts)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void divisionAccountsForItsRemainder(Field field, long offset) {
        Arithmetic arithmetic = Arithmetic.over(field);
        Map<Long, Row> divisors = new HashMap<>();
        Stream.generate(() -> row(field, arithmetic, offset)).limit(25).forEach(row -> divisors.put(row.lead(), row));
        Row dividend = row(field, arithmetic, offset + 40);

        Arithmetic.Division division = arithmetic.divide(dividend, divisors::get, true);

        Row[] used = Arrays.stream(division.multipliers().columns())
                .mapToObj(divisors::get)
                .toArray(Row[]::new);
        assertThat(entries(arithmetic.combine(dividend, division.multipliers(), used, null)))
                .isEqualTo(entries(division.remainder()));
        assertThat(entries(division.remainder()).keySet()).noneMatch(divisors::containsKey);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theReducedBasisDependsOnTheSpanAlone(Field field, long offset) {
        Arithmetic arithmetic = Arithmetic.over(field);
        List<Row> rows = new ArrayList<>(
                Stream.generate(() -> row(field, arithmetic, offset)).limit(8).toList());
        Echelon first = new Echelon(arithmetic);
        rows.forEach(first::add);
        rows.add(arithmetic.subtract(rows.get(0), rows.get(1)));
        Collections.shuffle(rows, random);
        Echelon second = new Echelon(arithmetic);
        rows.forEach(second::add);

        assertThat(second.reducedBasis().stream().map(ArithmeticTest::entries).toList())
                .isEqualTo(first.reducedBasis().stream()
                        .map(ArithmeticTest::entries)
                        .toList());
    }

    /** The primes straddle the size up to which dense rows are added in blocks. */
    @ParameterizedTest
    @ValueSource(ints = {3, 16411, 32749, 32771, 65521})
    void denseDivisionFindsTheMultipliersOfACombination(int p) {
        Field field = new Field(p);
        Arithmetic arithmetic = Arithmetic.over(field);
        Map<Long, Row> divisors = new HashMap<>();
        Map<Integer, BigFraction> multipliers = new HashMap<>();
        Map<Integer, BigFraction> sum = new HashMap<>();
        for (int lead = 30; lead < 300; lead += 1 + random.nextInt(3)) {
            Map<Integer, BigFraction> terms = new HashMap<>();
            IntStream.rangeClosed(0, lead).forEach(column -> terms.put(column, large(p)));
            BigFraction multiplier = large(p);
            terms.forEach((column, value) -> field.add(sum, column, value.multiply(multiplier.negate())));
            divisors.put((long) lead, arithmetic.row(terms));
            multipliers.put(lead, multiplier);
        }

        Arithmetic.Division division = arithmetic.divide(arithmetic.row(sum), divisors::get, true);

        assertThat(divisors.values()).allMatch(DenseRow.class::isInstance);
        assertThat(division.remainder().isZero()).isTrue();
        assertThat(division.multipliers().entries(field)).isEqualTo(multipliers);
    }

    /** A non-zero residue, half the time the largest. */
    private BigFraction large(int p) {
        return BigFraction.of(p - 1 - (random.nextBoolean() ? 0 : random.nextInt(p - 1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {16411, 32749, 65521})
    void aLongSumOfDenseRowsDoesNotOverflow(int p) {
        Field field = new Field(p);
        Arithmetic arithmetic = Arithmetic.over(field);
        Map<Integer, BigFraction> terms = new HashMap<>();
        IntStream.range(0, 101).forEach(column -> terms.put(column, BigFraction.of(p - 1 - column)));
        Row row = arithmetic.row(terms);
        int count = 100_000;

        Row sum = arithmetic.combine(Collections.nCopies(count, BigFraction.of(2)), Collections.nCopies(count, row));

        assertThat(row).isInstanceOf(DenseRow.class);
        terms.replaceAll((column, value) -> field.reduce(value.multiply(2 * count)));
        assertThat(sum.entries(field)).isEqualTo(terms);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void mapsBlocksAsTheSumOfTheirColumnsImages(Field field, long start) {
        Arithmetic arithmetic = Arithmetic.over(field);
        long offset = Math.min(start, 1 << 20);
        // Runs of units keep their order and are copied, until another row meets them.
        List<Row> images = IntStream.range(0, 20)
                .mapToObj(i -> i % 7 == 3 ? row(field, arithmetic, offset) : arithmetic.unit(offset + 7L * i))
                .toList();
        long width = offset + 150;
        Blockwise map = new Blockwise() {
            private long block;

            @Override
            public long moveTo(long column) {
                block = column / 20;
                return 20 * block;
            }

            @Override
            public long imageStart() {
                return block * width;
            }

            @Override
            public long imageWidth() {
                return width;
            }

            @Override
            public Row image(long column) {
                return images.get((int) column);
            }
        };
        for (int round = 0; round < 10; round++) {
            Row row = row(field, arithmetic, 0);
            Map<Long, BigFraction> expected = new HashMap<>();
            entries(row)
                    .forEach((column, scalar) -> entries(images.get((int) (column % 20)))
                            .forEach((place, entry) ->
                                    field.add(expected, column / 20 * width + place, scalar.multiply(entry))));
            assertThat(entries(arithmetic.apply(map, row))).isEqualTo(expected);
        }
    }

    private BigFraction[] scalars(Field field, int count) {
        return Stream.generate(() -> field.reduce(BigFraction.of(random.nextInt(19) - 9, random.nextBoolean() ? 1 : 5)))
                .filter(scalar -> scalar.signum() != 0)
                .limit(count)
                .toArray(BigFraction[]::new);
    }

    private Row row(Field field, Arithmetic arithmetic, long offset) {
        int size = 1 + random.nextInt(40);
        Row[] units = random.longs(size, offset, offset + 150)
                .mapToObj(arithmetic::unit)
                .toArray(Row[]::new);
        return arithmetic.combine(arithmetic.zero(), arithmetic.scalars(scalars(field, size)), units, null);
    }

    private static Map<Long, BigFraction> entries(Row row) {
        long[] columns = row.columns();
        BigFraction[] coefficients = row.coefficients();
        Map<Long, BigFraction> entries = new HashMap<>();
        IntStream.range(0, columns.length).forEach(i -> entries.put(columns[i], coefficients[i]));
        return entries;
    }
}
