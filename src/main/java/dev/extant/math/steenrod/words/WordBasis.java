package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Residues;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.SteenrodElement;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The triangular matrix that gives an alphabet's basic words of one degree in the Milnor basis. Rows are computed when
 * first needed, and the matrices used last are kept, within a share of the heap. Any thread may use it.
 */
public final class WordBasis {
    private static final long BUDGET_BYTES = Runtime.getRuntime().maxMemory() / 8;
    private static final int BYTES_PER_MONOMIAL = 256;
    /** Multiplying out so many takes a few seconds, and cannot be interrupted. */
    private static final long SPARSE_TERMS = Math.min(5_000_000, BUDGET_BYTES / 24);
    /** The matrix of a degree with so few monomials is made at once. */
    private static final int SMALL_DEGREE = 1000;

    private static final Cache CACHE = new Cache();

    private final Alphabet alphabet;
    private final int degree;
    private final List<MilnorMonomial> monomials;
    private final Object2IntMap<MilnorMonomial> indices = new Object2IntOpenHashMap<>();
    private final Word[] words;
    private final PackedField field;

    /** Row i ends with entry i. Null until it is computed. */
    private final long[][] rows;

    private WordBasis(Alphabet alphabet, int degree) {
        this.alphabet = alphabet;
        this.degree = degree;
        int limit = (int) Math.sqrt(BUDGET_BYTES / (2 * bytesPerEntry()));
        monomials = alphabet
                .algebra()
                .basisWithin(degree, limit)
                .orElseThrow(() -> new InvalidInputException("Rewriting Steenrod operations of degree " + degree
                        + " from the Milnor basis needs more memory than the service has: that degree has more than "
                        + limit + " basis elements."))
                .stream()
                .sorted(alphabet.order())
                .toList();
        indices.defaultReturnValue(-1);
        monomials.forEach(monomial -> indices.put(monomial, indices.size()));
        words = monomials.stream().map(alphabet::basicWord).toArray(Word[]::new);
        field = new PackedField(alphabet.p());
        rows = new long[monomials.size()][];
    }

    /**
     * An element of the alphabet's algebra in basic words, in the alphabet's order.
     *
     * @throws InvalidInputException if the matrix of its degree would not fit into memory
     */
    public static Map<Word, Integer> express(Alphabet alphabet, SteenrodElement element) {
        int degree = element.degree();
        Map<MilnorMonomial, Integer> terms = element.terms();
        if (terms.isEmpty()) {
            return Map.of();
        }
        if (terms.size() == 1 && alphabet.hasLetter(degree) && terms.containsKey(alphabet.operation(degree))) {
            return Map.of(Word.of(degree), terms.values().iterator().next());
        }
        Optional<Map<Word, Integer>> sparse = isSparse(alphabet, element)
                ? SparseWordBasis.express(alphabet, element, SPARSE_TERMS)
                : Optional.empty();
        return sparse.orElseGet(() -> of(alphabet, degree).eliminate(terms));
    }

    /** Whether the matrix is not at hand, and would be large beside the element. */
    private static boolean isSparse(Alphabet alphabet, SteenrodElement element) {
        return CACHE.get(new Key(alphabet, element.degree())) == null
                && alphabet.algebra()
                        .basisWithin(
                                element.degree(),
                                SMALL_DEGREE + 8 * element.terms().size())
                        .isEmpty();
    }

    private static WordBasis of(Alphabet alphabet, int degree) {
        Key key = new Key(alphabet, degree);
        WordBasis known = CACHE.get(key);
        return known != null ? known : CACHE.add(key, new WordBasis(alphabet, degree));
    }

    private Map<Word, Integer> eliminate(Map<MilnorMonomial, Integer> terms) {
        int p = alphabet.p();
        long[] remainder = field.zero(words.length);
        terms.forEach((monomial, coefficient) -> field.add(remainder, indices.getInt(monomial), coefficient));
        Deque<Map.Entry<Word, Integer>> found = new ArrayDeque<>();
        for (int i = field.previous(remainder, words.length - 1); i >= 0; i = field.previous(remainder, i - 1)) {
            long[] row = row(i);
            int coefficient = Residues.times(field.get(remainder, i), field.inverse(field.get(row, i)), p);
            field.addWords(remainder, 0, row, 0, row.length, p - coefficient);
            found.addFirst(Map.entry(words[i], coefficient));
        }
        Map<Word, Integer> result = new LinkedHashMap<>();
        found.forEach(term -> result.put(term.getKey(), term.getValue()));
        return result;
    }

    /** Locks are taken by falling degree, and so cannot deadlock. */
    private synchronized long[] row(int index) {
        if (rows[index] == null) {
            if (degree == 0) {
                rows[0] = field.zero(1);
                field.add(rows[0], 0, 1);
            } else {
                fillRowsStartingWith(words[index].letter(0));
            }
        }
        return rows[index];
    }

    /** Words with one first letter share its products with the monomials of the remaining degree. */
    private void fillRowsStartingWith(int letter) {
        WordBasis lower = of(alphabet, degree - letter);
        MilnorMonomial operation = alphabet.operation(letter);
        Map<Integer, long[]> products = new HashMap<>();
        for (int i = 0; i < words.length; i++) {
            if (words[i].letter(0) != letter) {
                continue;
            }
            int restIndex = lower.indices.getInt(alphabet.rest(monomials.get(i)));
            long[] rest = lower.row(restIndex);
            long[] row = field.zero(words.length);
            for (int k = restIndex; k >= 0; k = field.previous(rest, k - 1)) {
                long[] product = products.computeIfAbsent(k, term -> product(operation, lower.monomials.get(term)));
                field.addWords(row, 0, product, 0, product.length, field.get(rest, k));
            }
            if (field.previous(row, words.length - 1) != i) {
                throw new IllegalStateException(alphabet.name(words[i]) + " does not lead with " + monomials.get(i));
            }
            rows[i] = Arrays.copyOf(row, field.words(i + 1));
        }
    }

    private long[] product(MilnorMonomial left, MilnorMonomial right) {
        long[] product = field.zero(words.length);
        MilnorProduct.multiply(
                alphabet.p(),
                left,
                right,
                (monomial, coefficient) -> field.add(product, indices.getInt(monomial), coefficient));
        return Arrays.copyOf(product, field.words(field.previous(product, words.length - 1) + 1));
    }

    /** Per entry of the square matrix, half of which is stored. */
    private double bytesPerEntry() {
        return alphabet.p() == 2 ? 1.0 / 16 : 2;
    }

    /** The size once every row is filled. */
    private long bytes() {
        return (long) ((words.length + 4.0) * (BYTES_PER_MONOMIAL + words.length * bytesPerEntry()));
    }

    private record Key(Alphabet alphabet, int degree) {}

    /** Drops the matrices that were used longest ago. */
    private static final class Cache {
        private final Map<Key, WordBasis> matrices = new LinkedHashMap<>(16, 0.75f, true);
        private long bytes;

        synchronized @Nullable WordBasis get(Key key) {
            return matrices.get(key);
        }

        synchronized WordBasis add(Key key, WordBasis fresh) {
            WordBasis known = matrices.putIfAbsent(key, fresh);
            if (known != null) {
                return known;
            }
            bytes += fresh.bytes();
            Iterator<WordBasis> oldest = matrices.values().iterator();
            while (bytes > BUDGET_BYTES && matrices.size() > 1) {
                bytes -= oldest.next().bytes();
                oldest.remove();
            }
            return fresh;
        }
    }
}
