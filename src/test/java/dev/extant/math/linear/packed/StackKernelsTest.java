package dev.extant.math.linear.packed;

import static dev.extant.math.linear.packed.SliceMemory.LAYERS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each implementation against sums of integers modulo 2 or 4, lane by lane. */
class StackKernelsTest {
    private static final int ENTRIES = 11;
    private static final int SUM = 19;
    private static final int OTHER = 300;

    private final Random random = new Random(1);
    private final long[] words = random.longs(600).toArray();
    private final long[] expected = words.clone();

    static Stream<StackKernels> kernels() {
        return KernelsTest.kernels().map(Kernels::onStacks);
    }

    private void expect(int entry, int layer, long lanes, boolean modFour) {
        int one = SUM + entry * LAYERS + layer;
        int two = one + ENTRIES * LAYERS;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            long value = (expected[one] >>> lane & 1) + 2 * (expected[two] >>> lane & 1) + (lanes >>> lane & 1);
            expected[one] = (expected[one] & ~(1L << lane)) | (value % 2) << lane;
            if (modFour) {
                expected[two] = (expected[two] & ~(1L << lane)) | (value / 2 % 2) << lane;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void addsMaskedSlices(StackKernels kernels) {
        for (boolean modFour : new boolean[] {false, true}) {
            int[] slices = random.ints(StackKernels.TERMS, OTHER, 500).toArray();
            long[] masks = random.longs((long) slices.length * LAYERS).toArray();
            for (int mask = 0; mask < masks.length; mask++) {
                for (int entry = modFour ? 0 : 2; entry < ENTRIES; entry++) {
                    expect(entry, mask % LAYERS, words[slices[mask / LAYERS] + entry] & masks[mask], modFour);
                }
            }
            if (modFour) {
                kernels.addMaskedModFour(words, SUM, slices, masks, ENTRIES);
            } else {
                kernels.xorMasked(words, SUM, slices, masks, 2, ENTRIES);
            }
            assertThat(words).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void appliesMaps(StackKernels kernels) {
        SparseMap.Builder builder = new SparseMap.Builder(new PackedField(2), 20);
        for (int source = 0; source < 20; source++) {
            random.ints(source % 4, 0, ENTRIES).distinct().forEach(target -> builder.add(target, 1));
            builder.endImage();
        }
        SparseMap map = builder.build();
        SparsePage page = map.pages[0];
        for (int way = 0; way < 3; way++) {
            boolean modFour = way == 2;
            for (int at = 0; at < map.sources() * LAYERS; at++) {
                int layer = at % LAYERS;
                long lanes = words[OTHER + at];
                map.forEach(at / LAYERS, (target, one) -> expect(target, layer, lanes, modFour));
            }
            if (way == 0) {
                kernels.xorFlat(words, SUM, page.targets, OTHER, page.picks());
            } else {
                kernels.addBySource(words, SUM, page, OTHER, modFour ? ENTRIES : 0);
            }
            assertThat(words).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void splicesLayers(StackKernels kernels) {
        int[] stacks = {OTHER, 450};
        for (int first = 0; first < LAYERS; first++) {
            for (int layers = 1; layers <= LAYERS; layers++) {
                for (int at = 0; at < ENTRIES * LAYERS; at++) {
                    int source = first + at % LAYERS;
                    expected[SUM + at] = at % LAYERS < layers
                            ? words[stacks[source / LAYERS] + at / LAYERS * LAYERS + source % LAYERS]
                            : 0;
                }
                kernels.splice(words, SUM, stacks[0], stacks[1], first, layers, ENTRIES);
                assertThat(words).isEqualTo(expected);
            }
        }
    }
}
