package dev.extant.math.secondary;

import dev.extant.math.linear.packed.SliceMemory;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorMonomial;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * B_0 on bits, with left multiplication by letters. An element of degree n is a run of <em>planes</em>, each a vector of
 * the Steenrod algebra in the Milnor basis: the ones and the twos of its part over Z/4, then the factor of each Y_{k,l},
 * and last that of τ. The symbol τ has degree 1, and collects the values A(a, r) when a multiplies an r of the kernel I.
 * Any thread may use it.
 */
final class Planes {
    private static final int ONES = 0;
    private static final int TWOS = 1;
    private static final int FIRST_Y = 2;

    /** On elements with no more entries than this, the steps of a product are short, and so are joined in one table. */
    private static final int SHORT = 1200;

    /** Adds one plane to another, through tables that are applied in turn. The sizes are the plane's, and those of its images. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Step(int from, int to, SparseMap[] tables, int[] sizes) {}

    /** A letter on one degree. The steps on the ones serve B_0 alone, and those into τ serve I alone. */
    private record Product(SparseMap ones, int twos, List<Step> onRing, List<Step> onKernel) {}

    private final BinaryAlgebra algebra;

    /** That of each plane's symbol. */
    private final IntArrayList degrees = IntArrayList.of(0, 0);

    private final int tau;
    private final int lastL;
    private final Sequence<int[]> starts = new Sequence<>(this::layOut);
    private final Sequence<Sequence<Product>> products;

    Planes(BinaryAlgebra algebra, List<MilnorMonomial> letters) {
        this.algebra = algebra;
        lastL = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(algebra.top());
        for (int l = 1; l <= lastL; l++) {
            for (int k = 0; k < l; k++) {
                degrees.add((1 << k) + (1 << l) - 1);
            }
        }
        tau = degrees.size();
        degrees.add(1);
        products = new Sequence<>(letter -> new Sequence<>(n -> compile(letters.get(letter), n)));
    }

    /** For k < l. */
    private static int y(int k, int l) {
        return FIRST_Y + l * (l - 1) / 2 + k;
    }

    private int[] layOut(int n) {
        int[] result = new int[degrees.size() + 1];
        for (int plane = 0; plane < degrees.size(); plane++) {
            result[plane + 1] = Math.addExact(result[plane], algebra.dimension(n - degrees.getInt(plane)));
        }
        return result;
    }

    /** The entries of an element without τ, and so where that plane starts. */
    int size(int n) {
        return starts.get(n)[tau];
    }

    int sizeWithTau(int n) {
        return starts.get(n)[tau + 1];
    }

    /**
     * Adds letter·x to a sum, for slices or stacks of elements of degree n.
     *
     * @param layers 1 for slices
     * @param kernel whether x lies in I, and τ is kept
     */
    void addProduct(SliceMemory memory, int sum, int letter, int n, int x, int layers, boolean kernel) {
        Product product = products.get(letter).get(n);
        if (!kernel) {
            memory.addImageModFour(sum, product.ones, x, layers, product.twos);
        }
        List<Step> steps = kernel ? product.onKernel : product.onRing;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            apply(memory, step, 0, sum + step.to * layers, x + step.from * layers, layers);
        }
    }

    /** Adds the image under a step's tables from this one on. */
    private static void apply(SliceMemory memory, Step step, int table, int to, int from, int layers) {
        if (step.tables.length == 0) {
            memory.add(to, from, step.sizes[0] * layers);
        } else if (table == step.tables.length - 1) {
            memory.addImage(to, step.tables[table], from, layers);
        } else {
            int image = memory.take(step.sizes[table + 1] * layers);
            memory.addImage(image, step.tables[table], from, layers);
            apply(memory, step, table + 1, to, image, layers);
            memory.give(image, step.sizes[table + 1] * layers);
        }
    }

    /** For the letter Sq(e·Δ_t). These are the rules of the docs, one line for each term. */
    private Product compile(MilnorMonomial letter, int n) {
        int t = letter.length();
        int e = letter.exponent(t);
        Rules rules = new Rules(n, n + letter.degree(2));
        rules.from(ONES).twos(t, e).to(TWOS);
        for (int k = 0; 1 << k <= e; k++) {
            rules.from(ONES).contract(k + 1).times(t, e - (1 << k)).toY(k, k + t);
        }
        rules.from(TWOS).times(t, e).to(TWOS);
        rules.from(TWOS).times(1, t == 1 ? e - 1 : -1).to(tau);
        rules.from(tau).times(t, e).to(tau);
        for (int l = 1; l <= lastL; l++) {
            for (int k = 0; k < l; k++) {
                for (int i = 0; i <= 1; i++) {
                    for (int j = 0; j <= 1; j++) {
                        rules.from(y(k, l)).times(t, e - (i << k) - (j << l)).toY(k + i * t, l + j * t);
                    }
                }
                if (k + t == l) {
                    rules.from(y(k, l)).times(t, e - (1 << k)).times(l, 2).to(tau);
                } else if (k + t > l) {
                    rules.from(y(k, l))
                            .times(t, e - (1 << k))
                            .times(l, 1)
                            .times(k + t, 1)
                            .to(tau);
                }
            }
        }
        return new Product(
                algebra.times(t, e, n),
                starts.get(rules.productDegree)[TWOS],
                joined(rules.onRing, size(n)),
                joined(rules.onKernel, sizeWithTau(n)));
    }

    private List<Step> joined(List<Step> steps, int sources) {
        if (sources > SHORT) {
            return steps;
        }
        SparseMap.Builder table = new SparseMap.Builder(BinaryAlgebra.BITS, sources);
        BitSet image = new BitSet();
        for (int source = 0; source < sources; source++) {
            for (Step step : steps) {
                if (source >= step.from && source < step.from + step.sizes[0]) {
                    addImage(image, step, 0, source - step.from);
                }
            }
            for (int target = image.nextSetBit(0); target >= 0; target = image.nextSetBit(target + 1)) {
                table.add(target, 1);
            }
            table.endImage();
            image.clear();
        }
        SparseMap all = table.build();
        algebra.hold(all.bytes());
        return List.of(new Step(0, 0, new SparseMap[] {all}, new int[] {sources}));
    }

    /** That of one entry under a step's tables from this one on. */
    private static void addImage(BitSet image, Step step, int table, int entry) {
        if (table == step.tables.length) {
            image.flip(step.to + entry);
        } else {
            step.tables[table].forEach(entry, (next, one) -> addImage(image, step, table + 1, next));
        }
    }

    /** Collects the steps of one product, leaving out those that are zero. */
    private final class Rules {
        final int degree;
        final int productDegree;
        final List<Step> onRing = new ArrayList<>();
        final List<Step> onKernel = new ArrayList<>();
        private final List<SparseMap> tables = new ArrayList<>();
        private final IntArrayList sizes = new IntArrayList();
        private int source;

        /** The degree of the step's vector so far; negative once it is zero. */
        private int reached;

        Rules(int degree, int productDegree) {
            this.degree = degree;
            this.productDegree = productDegree;
        }

        Rules from(int plane) {
            source = plane;
            reached = degree - degrees.getInt(plane);
            tables.clear();
            sizes.clear();
            return this;
        }

        Rules times(int t, int e) {
            return e == 0 ? this : then(e > 0, n -> algebra.times(t, e, n), e * BinaryAlgebra.weight(t));
        }

        Rules twos(int t, int e) {
            return then(true, n -> algebra.twos(t, e, n), e * BinaryAlgebra.weight(t));
        }

        Rules contract(int t) {
            return then(reached >= BinaryAlgebra.weight(t), n -> algebra.contraction(t, n), -BinaryAlgebra.weight(t));
        }

        private Rules then(boolean possible, IntFunction<SparseMap> table, int rise) {
            if (possible && reached >= 0) {
                tables.add(table.apply(reached));
                sizes.add(algebra.dimension(reached));
                reached += rise;
            } else {
                reached = -1;
            }
            return this;
        }

        /** Y_{l,k} is Y_{k,l}, and Y_{k,k} is 2·Sq(Δ_{k+1}). */
        void toY(int k, int l) {
            if (k == l) {
                times(k + 1, 1).to(TWOS);
            } else {
                to(y(Math.min(k, l), Math.max(k, l)));
            }
        }

        void to(int plane) {
            if (reached >= 0) {
                sizes.add(algebra.dimension(reached));
                Step step = new Step(
                        starts.get(degree)[source],
                        starts.get(productDegree)[plane],
                        tables.toArray(SparseMap[]::new),
                        sizes.toIntArray());
                if (plane != tau) {
                    onRing.add(step);
                }
                if (source != ONES) {
                    onKernel.add(step);
                }
            }
        }
    }
}
