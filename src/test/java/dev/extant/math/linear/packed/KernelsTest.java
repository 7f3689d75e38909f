package dev.extant.math.linear.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each implementation against the definition, entry by entry, on lengths and offsets that fit no register. */
class KernelsTest {
    private final Random random = new Random(1);

    static Stream<Kernels> kernels() {
        return Stream.of(new ScalarKernels(), VectorKernels.create());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void addsRuns(Kernels kernels) {
        for (int p : new int[] {2, 3, 7, 11, 127, 131, 32003, Integer.MAX_VALUE}) {
            PackedField field = new PackedField(p);
            int perWord = field.entriesPerWord();
            for (int length = 0; length < 36; length++) {
                long[] sum = Vectors.random(field, 48 * perWord, random);
                long[] source = Vectors.random(field, 48 * perWord, random);
                int to = random.nextInt(9);
                int from = random.nextInt(9);
                boolean subtract = random.nextBoolean();
                long[] expected = sum.clone();
                for (int i = 0; i < length * perWord; i++) {
                    int entry = field.get(source, from * perWord + i);
                    field.add(expected, to * perWord + i, subtract ? field.negate(entry) : entry);
                }
                if (p == 2) {
                    kernels.xor(sum, to, source, from, length);
                } else {
                    kernels.addModulo(field, sum, to, source, from, length, subtract);
                }
                assertThat(sum).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void addsPickedRows(Kernels kernels) {
        long[][] rows = new long[7][];
        Arrays.setAll(rows, k -> random.longs(40).toArray());
        for (int count = 0; count < 14; count++) {
            int[] picks = random.ints(14, 0, rows.length).toArray();
            long[] sum = random.longs(40).toArray();
            long[] expected = sum.clone();
            for (int k = 0; k < count; k++) {
                for (int i = 8; i < 32; i++) {
                    expected[i] ^= rows[picks[k]][i];
                }
            }
            kernels.xorRows(sum, rows, picks, count, 8, 32);
            assertThat(sum).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void transposesSquares(Kernels kernels) {
        for (int p : new int[] {2, 3, 11, 131, 65521}) {
            PackedField field = new PackedField(p);
            int side = field.entriesPerWord();
            long[] tiles = random.longs(3L * side * Kernels.TILE).toArray();
            long[] expected = new long[tiles.length];
            for (int at = 0; at < tiles.length; at++) {
                int row = at / Kernels.TILE % side;
                for (int column = 0; column < side; column++) {
                    long entry = (tiles[at] & field.mask(column)) >>> (column * field.entryBits);
                    expected[at + (column - row) * Kernels.TILE] |= field.single(row, entry);
                }
            }
            for (int start = 0; start < tiles.length; start += side * Kernels.TILE) {
                kernels.transpose(tiles, start, field.entryBits);
            }
            assertThat(tiles).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void addsBlocks(Kernels kernels) {
        for (int p : new int[] {2, 3, 5, 7, 131}) {
            PackedField field = new PackedField(p);
            for (int length = 1; length < 22; length++) {
                int shift = random.nextInt(4);
                int scalar = 1 + random.nextInt(p - 1);
                int[] offsets = {1, 1 + length, 3 + 2 * length};
                boolean roomy = random.nextBoolean();
                int words = ((offsets[2] + length) << shift) + (roomy ? BlockMap.SLACK : 0);
                long[] vector = Arrays.copyOf(Vectors.random(field, words * field.entriesPerWord(), random), words);
                long[] sum = Arrays.copyOf(Vectors.random(field, words * field.entriesPerWord(), random), words);
                Blocks blocks = new Blocks(
                        sum,
                        offsets,
                        random.ints(6, 0, 3).toArray(),
                        vector,
                        offsets,
                        random.ints(6, 0, 3).toArray(),
                        shift,
                        roomy);
                long[] expected = sum.clone();
                for (int term = 1; term < 5; term++) {
                    for (int i = 0; i < length * field.entriesPerWord(); i++) {
                        int entry = field.get(
                                vector, (offsets[blocks.sources()[term]] << shift) * field.entriesPerWord() + i);
                        int at = (offsets[blocks.targets()[term]] << shift) * field.entriesPerWord() + i;
                        field.add(expected, at, entry * scalar % p);
                    }
                }
                kernels.addBlocks(field, blocks, 1, 5, length, scalar);
                assertThat(sum).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void runsPrograms(Kernels kernels) {
        long[][] rows = new long[7][];
        Arrays.setAll(rows, k -> random.longs(40).toArray());
        int[] program = random.ints(400, -2, rows.length).toArray();
        program[program.length - 1] = -1;
        long[][] expected = new long[2][40];
        for (int i = 8; i < 32; i++) {
            long total = 0;
            for (int step : program) {
                if (step >= 0) {
                    total ^= rows[step][i];
                } else {
                    expected[~step][i] ^= total;
                }
            }
        }
        long[][] sums = new long[2][40];
        kernels.xorProgram(sums, rows, program, program.length, 8, 32, new long[40]);
        assertThat(sums).isEqualTo(expected);
    }
}
