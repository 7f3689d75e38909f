package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.PagedCache;
import dev.extant.math.resolution.work.Workspace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Normal forms of letter × normal word and normal word × letter, as rows over the ranks of normal words, each computed
 * when it is first needed. Threads may multiply at once while the rules stay as they are.
 *
 * <p>If x·m·y is neither normal nor a leading word, and m·y is normal, then x·m is not, and the normal form is that of
 * x·m times y. That is one vector–matrix product however long the rule is, and it needs only smaller words.
 */
public final class WordProducts {
    private final Workspace workspace;
    private final Arithmetic arithmetic;
    private final Map<Word, Row> rules = new HashMap<>();
    /** By degree. */
    private volatile @Nullable Piece[] pieces = new Piece[0];

    private int[] letterDegrees = new int[0];
    private Quiver quiver = Quiver.NONE;
    private WordIndex index;

    /** The final field lets threads share the array through a plain write. */
    private static final class Spelling {
        final int[] letters;

        Spelling(int[] letters) {
            this.letters = letters;
        }
    }

    /** The words of one degree, and the tables whose products have that degree, by side and letter. */
    private static final class Piece {
        final @Nullable Table[] tables;
        final PagedCache<Spelling> words;
        final Account account;

        Piece(int letters, long dimension, Account account) {
            account.charge(200 + 8L * letters);
            this.tables = new Table[2 * letters];
            this.words = new PagedCache<>(dimension, account::charge);
            this.account = account;
        }
    }

    WordProducts(Workspace workspace, Arithmetic arithmetic, WordIndex index) {
        this.workspace = workspace;
        this.arithmetic = arithmetic;
        this.index = index;
    }

    /** Takes new letters or leading words, which change nothing below this degree. */
    void update(int[] newLetterDegrees, Quiver newQuiver, WordIndex newIndex, int fromDegree) {
        quiver = newQuiver;
        letterDegrees = newLetterDegrees;
        index = newIndex;
        forget(fromDegree);
    }

    void forget(int fromDegree) {
        for (int degree = fromDegree; degree < pieces.length; degree++) {
            Piece piece = pieces[degree];
            if (piece != null) {
                piece.account.releaseAll();
                pieces[degree] = null;
            }
        }
    }

    void addRule(int[] leadingWord, Row normalForm) {
        workspace.charge(120 + 8L * leadingWord.length + normalForm.bytes());
        rules.put(Word.of(leadingWord), normalForm);
    }

    Row rule(int[] leadingWord) {
        Row normalForm = rules.get(Word.of(leadingWord));
        if (normalForm == null) {
            throw new IllegalArgumentException("not a leading word");
        }
        return normalForm;
    }

    /** The number of normal words of a degree, as a column. */
    public long dimension(int degree) {
        return index.dimension(degree);
    }

    /** The normal word with this rank. */
    public int[] word(int degree, long rank) {
        Piece piece = piece(degree);
        Spelling known = piece.words.get(rank);
        return (known != null ? known : spell(piece, degree, rank)).letters;
    }

    private Spelling spell(Piece piece, int degree, long rank) {
        Spelling word = new Spelling(index.word(degree, rank));
        piece.account.charge(36 + 4L * word.letters.length);
        piece.words.put(rank, word);
        return word;
    }

    /** Multiplication by a letter from the left, on the words of this degree. */
    Table left(int letter, int degree) {
        return table(letter, degree, true);
    }

    Table right(int letter, int degree) {
        return table(letter, degree, false);
    }

    /** The normal form of any word. */
    public Row normalForm(int[] word) {
        int degree = Words.degree(word, letterDegrees);
        if (dimension(degree) == 0) {
            return arithmetic.zero();
        }
        long rank = index.rank(word, degree);
        if (rank >= 0) {
            return arithmetic.unit(rank);
        }
        Row product = arithmetic.unit(0);
        for (int i = word.length - 1, reached = 0; i >= 0; reached += letterDegrees[word[i--]]) {
            product = left(word[i], reached).times(product);
        }
        return product;
    }

    /** x·(m·y) − (x·m)·y for a word x·m·y in which m is normal: the reduced S-polynomial of an overlap. */
    Row associator(int[] word, int degree) {
        int x = word[0];
        int y = word[word.length - 1];
        int inner = degree - letterDegrees[x] - letterDegrees[y];
        long m = index.rank(Arrays.copyOfRange(word, 1, word.length - 1), inner);
        return arithmetic.subtract(
                left(x, inner + letterDegrees[y]).times(right(y, inner).product(m)),
                right(y, inner + letterDegrees[x]).times(left(x, inner).product(m)));
    }

    private Piece piece(int degree) {
        @Nullable Piece[] known = pieces;
        Piece piece = degree < known.length ? known[degree] : null;
        return piece != null ? piece : addPiece(degree);
    }

    private synchronized Piece addPiece(int degree) {
        if (degree >= pieces.length) {
            pieces = Arrays.copyOf(pieces, 2 * degree + 1);
        }
        Piece piece = pieces[degree];
        if (piece == null) {
            piece = new Piece(letterDegrees.length, dimension(degree), new Account(workspace));
            pieces[degree] = piece;
        }
        return piece;
    }

    private Table table(int letter, int degree, boolean onLeft) {
        Piece piece = piece(degree + letterDegrees[letter]);
        int slot = 2 * letter + (onLeft ? 0 : 1);
        Table table = piece.tables[slot];
        if (table == null) {
            table = new Table(letter, degree, onLeft, piece.account, null);
            piece.tables[slot] = table;
        }
        return table;
    }

    /** One letter times the normal words of one degree, on one side. */
    public final class Table {
        private final int letter;
        private final int degree;
        private final boolean onLeft;
        private final long width;
        private final Account account;
        private final PagedCache<Row> products;

        /** For a table that is made from another, its products. */
        private final @Nullable LongFunction<Row> derived;

        private final Map<Integer, Table> restrictions = new ConcurrentHashMap<>(0);

        private Table(int letter, int degree, boolean onLeft, Account account, @Nullable LongFunction<Row> derived) {
            this.derived = derived;
            this.letter = letter;
            this.degree = degree;
            this.onLeft = onLeft;
            this.width = dimension(degree + letterDegrees[letter]);
            this.account = account;
            this.products = new PagedCache<>(dimension(degree), account::charge);
        }

        /** The number of normal words in the products' degree, as a column. */
        public long width() {
            return width;
        }

        public Row product(long rank) {
            Row known = products.get(rank);
            return known != null ? known : remember(rank);
        }

        private Row remember(long rank) {
            Row product = width == 0 ? arithmetic.zero() : derived == null ? compute(rank) : derived.apply(rank);
            account.charge(product.bytes());
            products.put(rank, product);
            return product;
        }

        /** The table with only some terms of each product, which are remembered under a key. */
        Table restricted(int key, UnaryOperator<Row> kept) {
            return restrictions.computeIfAbsent(
                    key, absent -> new Table(letter, degree, onLeft, account, rank -> kept.apply(product(rank))));
        }

        Row times(Row element) {
            long[] ranks = element.columns();
            Row[] rows = new Row[ranks.length];
            // Rising order: larger products are made of smaller ones, so the recursion stays shallow.
            for (int i = ranks.length - 1; i >= 0; i--) {
                rows[i] = product(ranks[i]);
            }
            return arithmetic.combine(arithmetic.zero(), element, rows, null);
        }

        private Row compute(long rank) {
            int[] factor = word(degree, rank);
            int[] word = onLeft ? Words.concat(new int[] {letter}, factor) : Words.concat(factor, new int[] {letter});
            int total = degree + letterDegrees[letter];
            long normal = index.rank(word, total);
            if (normal >= 0) {
                return arithmetic.unit(normal);
            }
            Row rule = rules.get(Word.of(word));
            if (rule != null) {
                return rule;
            }
            if (!(onLeft ? quiver.composes(letter, factor[0]) : quiver.composes(factor[factor.length - 1], letter))) {
                return arithmetic.zero();
            }
            int far = onLeft ? factor[factor.length - 1] : factor[0];
            int[] middle = Arrays.copyOfRange(word, 1, word.length - 1);
            int inner = degree - letterDegrees[far];
            Row near = table(letter, inner, onLeft).product(index.rank(middle, inner));
            return table(far, total - letterDegrees[far], !onLeft).times(near);
        }
    }
}
