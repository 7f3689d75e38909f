package dev.extant.math.secondary;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.Slicer;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorMonomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Up to 64 sums Σ σ(a_i)·v_i of one degree in B_0, one in each lane. The section σ takes a word to the product of its
 * letters, so the sum is Σ w·v_w over the words, and Horner's rule finds it: X(w) = v_w + Σ ℓ·X(wℓ), over the letters ℓ
 * that may follow w. Half of all words end in the last letter, a quarter in the one before, and so on. So the cost lies
 * in the last letters, and those are chosen to be the Q_k, which take each Milnor element to just one. The very last
 * are not walked where words are many: each v_i is multiplied once by every word in them, an <em>ending</em>, and the products are added.
 */
final class Walk {
    /** The letters of the endings. With more, the products no longer fit the processor's cache. */
    private static final int ENDING_LETTERS = 2;

    /** In a degree with fewer words for each slice, the products would not be used often enough. */
    private static final int WORDS_PER_SLICE = 24;

    /** σ(a)·v, for an a of this degree in words, and a v in planes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Summand(int degree, long[] a, long[] v) {}

    /** At most one summand of each lane, all of one degree, sliced. Its v is multiplied by endings as they are needed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Slice(long[] a, long[][] multiples) {}

    private final BinaryAlgebra algebra;
    private final Planes planes;
    private final int n;
    private final boolean kernel;
    private final Runnable checkpoint;
    private final Slicer slicer = new Slicer(BinaryAlgebra.BITS);
    private final int[] places;
    private final int[] powers;

    /** An ending is a set of bits, of which the lowest stands for this letter. */
    private final int firstEnding;

    private final int[] endingDegrees;

    /** By the degree of a. */
    private final List<List<Slice>> slices = new ArrayList<>();

    /** The word that is being visited, and X of each of its beginnings. */
    private final int[] word;

    private final long[][] sums;
    private final long[][] scratch;
    private long held;

    /** @param kernel whether the v lie in I, and Σ A(a_i, v_i) is wanted in place of the sum */
    Walk(
            BinaryAlgebra algebra,
            Planes planes,
            List<MilnorMonomial> letters,
            int n,
            boolean kernel,
            Runnable checkpoint) {
        this.algebra = algebra;
        this.planes = planes;
        this.n = n;
        this.kernel = kernel;
        this.checkpoint = checkpoint;
        places = letters.stream().mapToInt(MilnorMonomial::length).toArray();
        powers = letters.stream()
                .mapToInt(letter -> letter.exponent(letter.length()))
                .toArray();
        firstEnding = Math.max(0, places.length - ENDING_LETTERS);
        endingDegrees = new int[1 << (places.length - firstEnding)];
        for (int ending = 1; ending < endingDegrees.length; ending++) {
            endingDegrees[ending] = degree(firstLetter(ending)) + endingDegrees[ending & (ending - 1)];
        }
        word = algebra.unit();
        sums = new long[letters.size() + 1][0];
        scratch = new long[2][algebra.dimension(n)];
    }

    /** The value in each lane, which is empty if it is zero. */
    long[][] sum(List<List<Summand>> lanes) {
        load(lanes);
        long[][] values = new long[lanes.size()][0];
        if (visit(0, 0, 0)) {
            values = kernel
                    ? slicer.unslice(sums[0], planes.size(n), algebra.dimension(n - 1), lanes.size())
                    : slicer.unslice(sums[0], 0, planes.size(n), lanes.size());
        }
        algebra.hold(-held);
        return Stream.of(values)
                .map(value -> PackedField.isZero(value, 0, value.length) ? BinaryAlgebra.ZERO : value)
                .toArray(long[][]::new);
    }

    private void load(List<List<Summand>> lanes) {
        List<List<Summand[]>> byDegree = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            int[] taken = new int[n + 1];
            for (Summand summand : lanes.get(lane)) {
                while (byDegree.size() <= summand.degree) {
                    byDegree.add(new ArrayList<>());
                }
                List<Summand[]> rounds = byDegree.get(summand.degree);
                if (taken[summand.degree] == rounds.size()) {
                    rounds.add(new Summand[lanes.size()]);
                }
                rounds.get(taken[summand.degree]++)[lane] = summand;
            }
        }
        for (List<Summand[]> rounds : byDegree) {
            int m = slices.size();
            slices.add(rounds.stream()
                    .map(round -> {
                        long[][] multiples = new long[endingDegrees.length][0];
                        multiples[0] = slice(round, Summand::v, planes.size(n - m));
                        return new Slice(slice(round, Summand::a, algebra.dimension(m)), multiples);
                    })
                    .toList());
        }
    }

    private long[] slice(Summand[] round, Function<Summand, long[]> part, int entries) {
        hold(slicer.length(entries));
        long[][] vectors = new long[round.length][];
        Arrays.setAll(vectors, lane -> round[lane] == null ? BinaryAlgebra.ZERO : part.apply(round[lane]));
        return slicer.slice(vectors, entries);
    }

    private void hold(long words) {
        algebra.hold(Long.BYTES * words);
        held += Long.BYTES * words;
    }

    private int degree(int letter) {
        return powers[letter] * BinaryAlgebra.weight(places[letter]);
    }

    private int firstLetter(int ending) {
        return firstEnding + Integer.numberOfTrailingZeros(ending);
    }

    /** Finds X of the word, which has degree m and so many letters. Returns false if no summand reaches it. */
    private boolean visit(int m, int length, int firstLetter) {
        if (length == 1) {
            checkpoint.run();
        }
        boolean ends = firstLetter <= firstEnding
                && algebra.dimension(m)
                        >= WORDS_PER_SLICE * Math.max(1, slices.get(m).size());
        boolean open = addEndings(m, length, ends ? endingDegrees.length : 1);
        for (int letter = firstLetter; letter < (ends ? firstEnding : places.length); letter++) {
            int longer = m + degree(letter);
            if (longer < slices.size()) {
                word[places[letter]] += powers[letter];
                if (visit(longer, length + 1, letter + 1)) {
                    open = open || clear(length, n - m);
                    planes.addProduct(sums[length], letter, n - longer, sums[length + 1], kernel, scratch);
                }
                word[places[letter]] -= powers[letter];
            }
        }
        return open;
    }

    /** Starts X of the word w with Σ q·v_{wq}, over the first so many endings q. Returns false if there is no term. */
    private boolean addEndings(int m, int length, int endings) {
        boolean open = false;
        int ones = algebra.dimension(n - m);
        int size = planes.size(n - m);
        for (int ending = 0; ending < endings; ending++) {
            int longer = m + endingDegrees[ending];
            List<Slice> own = longer < slices.size() ? slices.get(longer) : List.of();
            int index = own.isEmpty() ? 0 : index(longer, ending);
            for (int i = 0; i < own.size(); i++) {
                long lanes = own.get(i).a[index];
                if (lanes != 0) {
                    open = open || clear(length, n - m);
                    long[] term = multiple(own.get(i), ending, n - m);
                    if (kernel) {
                        Slicer.addLanes(sums[length], term, lanes, ones, ending == 0 ? size : term.length);
                    } else {
                        Slicer.addLanesModFour(sums[length], term, lanes, ones, size);
                    }
                }
            }
        }
        return open;
    }

    /** That of the word with an ending, which together have degree m. */
    private int index(int m, int ending) {
        append(ending, 1);
        int index = algebra.index(m, word);
        append(ending, -1);
        return index;
    }

    private void append(int ending, int times) {
        for (int rest = ending; rest != 0; rest &= rest - 1) {
            word[places[firstLetter(rest)]] += times * powers[firstLetter(rest)];
        }
    }

    /** The ending times the slice's v, which together have this degree. */
    private long[] multiple(Slice slice, int ending, int degree) {
        if (ending != 0 && slice.multiples[ending].length == 0) {
            int lower = degree - degree(firstLetter(ending));
            long[] inner = multiple(slice, ending & (ending - 1), lower);
            inner = inner.length < planes.sizeWithTau(lower) ? Arrays.copyOf(inner, planes.sizeWithTau(lower)) : inner;
            hold(planes.sizeWithTau(degree));
            long[] product = new long[planes.sizeWithTau(degree)];
            planes.addProduct(product, firstLetter(ending), lower, inner, kernel, scratch);
            slice.multiples[ending] = product;
        }
        return slice.multiples[ending];
    }

    private boolean clear(int length, int degree) {
        int size = planes.sizeWithTau(degree);
        if (sums[length].length < size) {
            sums[length] = new long[size + size / 2];
        } else {
            Arrays.fill(sums[length], 0, size, 0);
        }
        return true;
    }
}
