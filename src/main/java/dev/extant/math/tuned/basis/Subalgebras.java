package dev.extant.math.tuned.basis;

import dev.extant.math.linear.packed.BlockMap;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.linear.packed.SparseSum;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.resolution.work.Workspace;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Multiplication within the finite subalgebras B_m. A word of B_m is the number whose digits are the exponents of its
 * letters, the first letter's highest, so that blocks of a {@link FreeBasis} come in the order of their words.
 */
public final class Subalgebras {
    private static final int OWN_TABLES = 1 << 12;

    private record Key(int m, int letter) {}

    /** A map both for composing and for applying. */
    private record Table(SparseMap sparse, BlockMap blocks) {}

    private final LetterTables tables;
    private final Letters letters;
    private final PackedField field;
    private final Account account;
    private final Sequence<int[]> degrees = new Sequence<>(this::listDegrees);
    private final Memo<Integer, SortedMap<Integer, IntArrayList>> layers = new Memo<>();
    private final Memo<Key, Table> letterTables = new Memo<>();
    private final Sequence<BlockMap> lastLetters = new Sequence<>(letter -> letter(letter, letter + 1).blocks);
    private final Sequence<Sequence<Table>> products = new Sequence<>(m -> new Sequence<>(word -> multiply(m, word)));
    private final Sequence<Sequence<Sequence<Table>>> projections =
            new Sequence<>(m -> new Sequence<>(c -> new Sequence<>(word -> project(m, c, word))));

    public Subalgebras(LetterTables tables, Workspace workspace) {
        this.tables = tables;
        letters = tables.words().letters();
        field = letters.field();
        account = new Account(workspace);
    }

    public LetterTables tables() {
        return tables;
    }

    public Letters letters() {
        return letters;
    }

    /** The number, in B_m, of the word that is one letter. */
    int number(int m, int letter) {
        return letters.dimension(m) / letters.dimension(letter + 1);
    }

    int exponent(int m, int word, int letter) {
        return word / number(m, letter) % letters.order(letter);
    }

    /** The degree of each word of B_m. */
    public int[] degrees(int m) {
        return degrees.get(m);
    }

    private int[] listDegrees(int m) {
        if (m == 0) {
            return new int[1];
        }
        int[] shorter = degrees(m - 1);
        int order = letters.order(m - 1);
        return IntStream.range(0, shorter.length * order)
                .map(word -> shorter[word / order] + word % order * letters.degree(m - 1))
                .toArray();
    }

    /** Where the block of each word of B_m starts, in an element of degree t without padding. */
    public int[] blockStarts(FreeBasis module, int t, int m) {
        int[] all = degrees(m);
        int[] starts = new int[all.length];
        for (int word = 1; word < starts.length; word++) {
            starts[word] = starts[word - 1] + module.size(t - all[word - 1], m);
        }
        return starts;
    }

    /** The words of B_m by degree. */
    public SortedMap<Integer, IntArrayList> layers(int m) {
        return layers.get(m, key -> {
            SortedMap<Integer, IntArrayList> result = new TreeMap<>();
            int[] all = degrees(m);
            for (int word = 0; word < all.length; word++) {
                result.computeIfAbsent(all[word], absent -> new IntArrayList()).add(word);
            }
            return result;
        });
    }

    /** Left multiplication by a letter on the subalgebra that ends with it. */
    public BlockMap letter(int letter) {
        return lastLetters.get(letter);
    }

    /** Left multiplication by a word of B_m on B_m. */
    public BlockMap product(int m, int word) {
        return productTable(m, word).blocks;
    }

    /** Left multiplication on B_c by a word with no letter of B_m, keeping only the terms with no letter of B_m. */
    public BlockMap projection(int m, int c, int word) {
        return projectionTable(m, c, word).blocks;
    }

    private Table letter(int letter, int m) {
        return letterTables.get(new Key(m, letter), key -> table(m, m == letter + 1 ? read(letter) : widen(letter, m)));
    }

    private SparseMap read(int letter) {
        int m = letter + 1;
        int[] all = degrees(m);
        // The top of a large subalgebra lies in degrees where the whole algebra's tables are far larger than its own.
        LetterTables own = all.length > OWN_TABLES ? new LetterTables(letters.first(m), new Workspace()) : tables;
        int[] indices = new int[all.length];
        Map<Integer, Int2IntMap> numbers = new HashMap<>();
        for (int number = 0; number < all.length; number++) {
            int word = number;
            indices[word] = own.words().index(all[word], x -> exponent(m, word, x));
            numbers.computeIfAbsent(all[word], absent -> new Int2IntOpenHashMap())
                    .put(indices[word], word);
        }
        SparseMap.Builder map = new SparseMap.Builder(field, all.length);
        for (int word = 0; word < all.length; word++) {
            Int2IntMap targets = numbers.get(all[word] + letters.degree(letter));
            if (targets != null) {
                own.times(letter, all[word]).forEach(indices[word], (target, c) -> map.add(targets.get(target), c));
            }
            map.endImage();
        }
        return map.build();
    }

    private SparseMap widen(int letter, int m) {
        SparseMap narrow = letter(letter, letter + 1).sparse;
        int stride = number(m, letter);
        SparseMap.Builder map = new SparseMap.Builder(field, letters.dimension(m));
        for (int head = 0; head < narrow.sources(); head++) {
            narrow.forEach(head, (target, c) -> map.add(target * stride, c));
            map.endImage();
            map.repeatShifted(stride - 1);
        }
        return map.build();
    }

    private Table productTable(int m, int word) {
        return products.get(m).get(word);
    }

    private Table multiply(int m, int word) {
        if (word == 0) {
            return table(m, identity(letters.dimension(m), letters.dimension(m)));
        }
        int first = 0;
        while (exponent(m, word, first) == 0) {
            first++;
        }
        return compose(m, letter(first, m), productTable(m, word - number(m, first)));
    }

    private Table projectionTable(int m, int c, int word) {
        return projections.get(m).get(c).get(word);
    }

    private Table project(int m, int c, int word) {
        if (word == 0) {
            return table(c, identity(letters.dimension(c), letters.dimension(c) / letters.dimension(m)));
        }
        int last = c - 1;
        while (exponent(c, word, last) == 0) {
            last--;
        }
        return compose(c, projectionTable(m, c, word - number(c, last)), letter(last, c));
    }

    /** The identity on the first words, and zero on the others. */
    private SparseMap identity(int dimension, int kept) {
        SparseMap.Builder map = new SparseMap.Builder(field, dimension);
        for (int word = 0; word < dimension; word++) {
            if (word < kept) {
                map.add(word, 1);
            }
            map.endImage();
        }
        return map.build();
    }

    private Table compose(int m, Table outer, Table inner) {
        SparseMap first = inner.sparse;
        SparseMap.Builder map = new SparseMap.Builder(field, first.sources());
        SparseSum sum = new SparseSum(field, first.sources());
        SparseSum words = new SparseSum(field, first.sources());
        SparseSum middle = new SparseSum(field, first.sources());
        for (int word = 0; word < first.sources(); word += field.entriesPerWord()) {
            int lanes = Math.min(field.entriesPerWord(), first.sources() - word);
            for (int lane = 0; lane < lanes; lane++) {
                words.add(lane, word + lane);
            }
            middle.takeImage(first, words);
            sum.takeImage(outer.sparse, middle);
            sum.drain(map, lanes, lane -> {});
        }
        return table(m, map.build());
    }

    private Table table(int m, SparseMap map) {
        BlockMap blocks = new BlockMap(field, map, degrees(m));
        account.charge(map.bytes() + blocks.bytes());
        return new Table(map, blocks);
    }
}
