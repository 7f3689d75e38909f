package dev.extant.math.linear.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedVectorsTest {
    private final Random random = new Random(2);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 11, 131, 65521})
    void anEchelonFormFindsThePlantedDependenciesAndSolves(int p) {
        PackedField field = new PackedField(p);
        for (int columns : new int[] {1, 63, 65, 150}) {
            // Row i is new if it is the first to reach its own column; the others combine earlier rows.
            List<long[]> rows = new ArrayList<>();
            List<Integer> dependent = new ArrayList<>();
            for (int reached = 0; reached < columns - columns / 4; ) {
                long[] row = field.zero(columns);
                rows.forEach(earlier -> Vectors.addMultiple(field, row, earlier, columns, random.nextInt(p)));
                if (random.nextInt(3) == 0) {
                    dependent.add(rows.size());
                } else {
                    Vectors.addMultiple(field, row, Vectors.random(field, reached, random), reached, 1);
                    field.add(row, reached++, 1);
                }
                rows.add(row);
            }
            LuDecomposition echelon = new LuDecomposition(
                    field, rows.stream().map(long[]::clone).toArray(long[][]::new), columns, () -> {});
            assertThat(IntStream.of(echelon.dependentRows()).boxed()).isEqualTo(dependent);
            assertThat(echelon.freeColumns()).hasSize(columns / 4);

            long[] vector = Vectors.random(field, columns, random);
            long[] expected = vector.clone();
            long[] record = field.zero(rows.size() + 3);
            echelon.reduce(vector, record, 3);
            for (int i = 0; i < rows.size(); i++) {
                Vectors.addMultiple(field, expected, rows.get(i), columns, field.get(record, i + 3));
            }
            assertThat(vector).isEqualTo(expected);
            assertThat(IntStream.range(0, columns).filter(c -> field.get(vector, c) != 0))
                    .allMatch(c -> Arrays.binarySearch(echelon.freeColumns(), c) >= 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 11, 131, 65521})
    void aSelectionGathersItsEntries(int p) {
        PackedField field = new PackedField(p);
        for (double share : new double[] {0, 0.05, 0.5, 0.95, 1}) {
            long[] vector = Vectors.random(field, 700, random);
            int[] chosen = IntStream.range(0, 700)
                    .filter(i -> random.nextDouble() < share)
                    .toArray();
            long[] expected = field.zero(chosen.length);
            for (int k = 0; k < chosen.length; k++) {
                field.add(expected, k, field.get(vector, chosen[k]));
            }
            assertThat(new EntrySelector(field, chosen).gather(vector, 0)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 131})
    void storedVectorsReadBack(int p) {
        PackedField field = new PackedField(p);
        for (int entries : new int[] {0, 1, 511, 513, 3000}) {
            long[] vector = Vectors.random(field, entries, random);
            Arrays.setAll(vector, i -> random.nextBoolean() ? 0 : vector[i]);
            long[] stored = PackedBytes.words(field, vector, entries);
            ByteBuffer bytes = ByteBuffer.allocate(PackedBytes.length(stored));
            PackedBytes.write(stored, bytes);
            assertThat(bytes.hasRemaining()).isFalse();
            assertThat(PackedBytes.read(field, entries, bytes.flip())).isEqualTo(vector);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 131})
    void aMatrixProductIsTheSumOfItsTerms(int p) {
        PackedField field = new PackedField(p);
        for (int count : new int[] {1, 5, 150}) {
            long[][] rows = Stream.generate(() -> Vectors.random(field, 90, random))
                    .limit(count)
                    .toArray(long[][]::new);
            long[][] coefficients = Stream.generate(() -> Vectors.random(field, count + 3, random))
                    .limit(11)
                    .toArray(long[][]::new);
            long[][] sums = new long[coefficients.length][rows[0].length];
            field.addCombinations(sums, coefficients, 3, rows);
            for (int k = 0; k < sums.length; k++) {
                long[] expected = field.zero(90);
                for (int i = 0; i < count; i++) {
                    Vectors.addMultiple(field, expected, rows[i], 90, field.get(coefficients[k], i + 3));
                }
                assertThat(sums[k]).isEqualTo(expected);
            }
        }
    }

    @Test
    void entriesAtThreeAddAsResiduesAndAreStoredInFourBits() {
        PackedField field = new PackedField(3);
        for (int trial = 0; trial < 50; trial++) {
            long[] first = Vectors.random(field, 32, random);
            long[] second = Vectors.random(field, 32, random);
            long[] stored = PackedBytes.words(field, first, 32);
            for (int i = 0; i < 32; i++) {
                assertThat(field.entry(field.sum(first[0], second[0]), i))
                        .isEqualTo((field.get(first, i) + field.get(second, i)) % 3);
                assertThat(field.entry(field.difference(first[0], second[0]), i))
                        .isEqualTo((field.get(first, i) + 2 * field.get(second, i)) % 3);
                assertThat((stored[i / 16] >>> (i % 16 * 4)) & 15).isEqualTo(field.get(first, i));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 11})
    void aSparseMapReachesPastItsFirstPage(int p) {
        PackedField field = new PackedField(p);
        SparseMap.Builder builder = new SparseMap.Builder(field, 3);
        builder.add(65_535, 1);
        builder.add(140_000, p - 1);
        builder.endImage();
        builder.repeatShifted(2);
        SparseMap map = builder.build();
        long[] words = Arrays.copyOf(new long[] {0, 1, 0}, 3 * SparsePage.MOST_MULTIPLES);
        long[] sums = new long[140_003];
        map.spread(words, sums);
        assertThat(IntStream.range(0, sums.length).filter(i -> sums[i] != 0)).containsExactly(65_536, 140_001);
        assertThat(sums[140_001]).isEqualTo(p - 1);

        SparseSum unit = new SparseSum(field, 3);
        unit.add(0, 2);
        SparseSum image = new SparseSum(field, sums.length);
        image.takeImage(map, unit);
        SparseMap.Builder copy = new SparseMap.Builder(field, 1);
        image.drain(copy, 1, lane -> {});
        Map<Integer, Integer> terms = new HashMap<>();
        copy.build().forEach(0, terms::put);
        assertThat(terms).isEqualTo(Map.of(65_537, 1, 140_002, p - 1));
    }
}
