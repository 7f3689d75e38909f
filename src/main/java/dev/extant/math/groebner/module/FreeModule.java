package dev.extant.math.groebner.module;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.groebner.ring.WordProducts;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Columns;
import dev.extant.math.linear.rows.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A free left module whose generators come in rising degree. An element of degree t is a row with a block of columns for
 * each generator, by rank of normal word. So the order of columns is the monomial order, and new generators move none.
 */
public final class FreeModule {
    private final QuotientAlgebra algebra;
    private final Arithmetic arithmetic;
    private final WordProducts products;
    private final IntArrayList degrees = new IntArrayList();
    private final Map<Integer, Layout> layouts = new ConcurrentHashMap<>();

    /** Where the blocks of one degree start. */
    public static final class Layout {
        private final Columns numbering;
        private final long[] starts;

        private Layout(Columns numbering, long[] starts) {
            this.numbering = numbering;
            this.starts = starts;
        }

        public long start(int generator) {
            return starts[generator];
        }

        public long width() {
            return starts[starts.length - 1];
        }

        public int generatorAt(long column) {
            return generatorAt(column, starts.length - 1);
        }

        /** As columns fall, the search can start from the generator found last, which lies above this column. */
        public int generatorAt(long column, int above) {
            int high = above;
            int low = high - 1;
            for (int step = 2; !isFrom(low, column); step *= 2) {
                high = low;
                low = Math.max(0, low - step);
            }
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (isFrom(middle, column)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        /** Whether a column lies in the block of this generator or a later one. */
        public boolean isFrom(int generator, long column) {
            return numbering.compare(column, starts[generator]) >= 0;
        }

        /** The rank of the word in a column of this generator's block. */
        public long rank(int generator, long column) {
            return numbering.minus(column, starts[generator]);
        }

        public int generators() {
            return starts.length - 1;
        }
    }

    public FreeModule(QuotientAlgebra algebra) {
        this.algebra = algebra;
        this.arithmetic = algebra.arithmetic();
        this.products = algebra.products();
    }

    public QuotientAlgebra algebra() {
        return algebra;
    }

    public int rank() {
        return degrees.size();
    }

    public int degree(int generator) {
        return degrees.getInt(generator);
    }

    /** The number of generators of degree below t. */
    public int rankBelow(int t) {
        int low = 0;
        int high = rank();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (degree(middle) < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int generatorsIn(int t) {
        return rankBelow(t + 1) - rankBelow(t);
    }

    public void addGenerators(int t, int count) {
        if (count == 0) {
            return;
        }
        if (rank() > 0 && t < degree(rank() - 1)) {
            throw new IllegalArgumentException("generators must come in rising degree");
        }
        algebra.workspace().charge(8L * count);
        for (int i = 0; i < count; i++) {
            degrees.add(t);
        }
        layouts.keySet().removeIf(degree -> degree >= t);
    }

    /** Completes the algebra as far as rows of degree t need. The methods that take or give rows rely on it. */
    public void reach(int t) {
        if (rank() > 0) {
            algebra.completeThrough(t - degree(0));
        }
    }

    public BigInteger dimension(int t) {
        BigInteger dimension = BigInteger.ZERO;
        for (int first = 0; first < rank() && degree(first) <= t; ) {
            int count = generatorsIn(degree(first));
            dimension = dimension.add(algebra.dimension(t - degree(first)).multiply(BigInteger.valueOf(count)));
            first += count;
        }
        return dimension;
    }

    public Layout layout(int t) {
        Layout layout = layouts.get(t);
        return layout != null ? layout : layouts.computeIfAbsent(t, this::layOut);
    }

    private Layout layOut(int t) {
        int count = rankBelow(t + 1);
        algebra.workspace().charge(100 + 8L * count);
        long[] starts = new long[count + 1];
        for (int generator = 0; generator < count; generator++) {
            starts[generator + 1] =
                    arithmetic.columns().plus(starts[generator], products.dimension(t - degree(generator)));
        }
        return new Layout(arithmetic.columns(), starts);
    }

    public Row generator(int index) {
        return arithmetic.unit(layout(degree(index)).start(index));
    }

    /** letter·element, for an element of degree t. */
    public Row multiply(int letter, Row element, int t) {
        Layout from = layout(t);
        Layout to = layout(t + algebra.letterDegree(letter));
        long[] columns = element.columns();
        Row[] rows = new Row[columns.length];
        int generator = from.generators();
        int tableDegree = -1;
        WordProducts.Table table = null;
        for (int i = 0; i < columns.length; ) {
            generator = from.generatorAt(columns[i], generator);
            if (table == null || tableDegree != t - degree(generator)) {
                tableDegree = t - degree(generator);
                table = products.left(letter, tableDegree);
            }

            long shift = to.start(generator);
            for (; i < columns.length && from.isFrom(generator, columns[i]); i++) {
                rows[i] = table.product(from.rank(generator, columns[i]));
                columns[i] = shift;
            }
        }
        return arithmetic.combineBlocks(element, rows, columns);
    }

    /** The normal forms of elements of degree t. */
    public List<Row> rows(List<ModuleElement> elements, int t) {
        Layout layout = layout(t);
        Map<Word, Row> normalForms = new HashMap<>();
        List<Row> result = new ArrayList<>();
        for (ModuleElement element : elements) {
            algebra.workspace().checkpoint();
            int size = element.terms().size();
            BigFraction[] coefficients = new BigFraction[size];
            Row[] rows = new Row[size];
            long[] shifts = new long[size];
            for (int i = 0; i < size; i++) {
                ModuleElement.Term term = element.terms().get(i);
                coefficients[i] = term.coefficient();
                rows[i] = normalForms.computeIfAbsent(term.word(), word -> products.normalForm(word.letters()));
                shifts[i] = layout.start(term.generator());
            }
            result.add(arithmetic.combine(arithmetic.zero(), arithmetic.scalars(coefficients), rows, shifts));
        }
        return result;
    }

    public ModuleElement element(Row row, int t) {
        long[] columns = row.columns();
        BigFraction[] coefficients = row.coefficients();
        List<ModuleElement.Term> terms = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            Monomial monomial = monomial(columns[i], t);
            terms.add(new ModuleElement.Term(coefficients[i], Word.of(monomial.word), monomial.generator));
        }
        return new ModuleElement(terms);
    }

    Monomial monomial(long column, int t) {
        Layout layout = layout(t);
        int generator = layout.generatorAt(column);
        return new Monomial(products.word(t - degree(generator), layout.rank(generator, column)), generator);
    }

    /** A word times a row of degree t. */
    public Row multiply(Word word, Row row, int t) {
        Row product = row;
        for (int i = word.length() - 1, degree = t; i >= 0; i--) {
            product = multiply(word.letter(i), product, degree);
            degree += algebra().letterDegree(word.letter(i));
        }
        return product;
    }
}
