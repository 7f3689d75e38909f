package dev.extant.math.linear.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
            ByteBuffer bytes = ByteBuffer.allocate(PackedBytes.length(vector));
            PackedBytes.write(vector, bytes);
            assertThat(bytes.hasRemaining()).isFalse();
            assertThat(PackedBytes.read(field, entries, bytes.flip())).isEqualTo(vector);
        }
    }
}
