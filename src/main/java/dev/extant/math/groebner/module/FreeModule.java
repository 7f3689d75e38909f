package dev.extant.math.groebner.module;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.groebner.ring.WordProducts;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Blockwise;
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
 *
 * <p>Other projectives are its quotients by monomials, whose columns no row uses. Over a quiver those are the words that
 * do not start at the generator's vertex, and callers multiply only by letters that compose. For unstable modules they
 * are the words of too high an excess, which multiplication drops.
 */
public final class FreeModule {
    private final QuotientAlgebra algebra;
    private final Arithmetic arithmetic;
    private final WordProducts products;
    private final IntArrayList degrees = new IntArrayList();
    /** Those of the generators that were given one. */
    private final IntArrayList vertices = new IntArrayList();

    private final Map<Integer, Layout> layouts = new ConcurrentHashMap<>();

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

    /** For a module whose dimensions are counted, and which therefore needs its generators' vertices. */
    public void addGenerator(int t, int vertex) {
        addGenerators(t, 1);
        vertices.add(vertex);
    }

    int vertex(int generator) {
        return generator < vertices.size() ? vertices.getInt(generator) : 0;
    }

    /** That at which a monomial of such a module ends. */
    public int vertex(Monomial monomial) {
        return monomial.word.length == 0
                ? vertex(monomial.generator)
                : algebra.quiver().to(monomial.word[0]);
    }

    /** Completes the algebra as far as rows of degree t need. The methods that take or give rows rely on it. */
    public void reach(int t) {
        if (rank() > 0) {
            algebra.completeThrough(t - degree(0));
        }
    }

    /** Not for unstable modules. */
    public BigInteger dimension(int t) {
        BigInteger dimension = BigInteger.ZERO;
        for (int first = 0; first < rank() && degree(first) <= t; ) {
            int count = algebra.quiver().size() == 1 ? generatorsIn(degree(first)) : 1;
            dimension = dimension.add(
                    algebra.dimension(t - degree(first), vertex(first)).multiply(BigInteger.valueOf(count)));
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
        return new Layout(arithmetic.columns(), count, generator -> products.dimension(t - degree(generator)));
    }

    public Row generator(int index) {
        return arithmetic.unit(layout(degree(index)).start(index));
    }

    /** letter·element, for an element of degree t. */
    public Row multiply(int letter, Row element, int t) {
        return element.isZero() ? element : arithmetic.apply(new Multiplication(letter, t, element.lead()), element);
    }

    /** By a letter, on the blocks of one element of degree t. */
    private final class Multiplication implements Blockwise {
        private final int letter;
        private final int t;
        private final Layout from;
        private final Layout to;
        private int run;
        private int generator;
        private int tableDegree;
        private WordProducts.Table table;

        Multiplication(int letter, int t, long lead) {
            this.letter = letter;
            this.t = t;
            from = layout(t);
            to = layout(t + algebra.letterDegree(letter));
            run = from.runAt(lead);
            tableDegree = t - degree(from.generatorAt(lead, run));
            table = algebra.left(letter, tableDegree, t - tableDegree);
        }

        @Override
        public long moveTo(long column) {
            run = from.runAt(column, run);
            generator = from.generatorAt(column, run);
            if (t - degree(generator) != tableDegree) {
                tableDegree = t - degree(generator);
                table = algebra.left(letter, tableDegree, t - tableDegree);
            }
            return from.start(generator);
        }

        @Override
        public long imageStart() {
            return to.start(generator);
        }

        @Override
        public long imageWidth() {
            return table.width();
        }

        @Override
        public Row image(long rank) {
            return table.product(rank);
        }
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
                int born = degree(term.generator());
                rows[i] = algebra.surviving(
                        normalForms.computeIfAbsent(term.word(), word -> products.normalForm(word.letters())),
                        t - born,
                        born);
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

    public Monomial monomial(long column, int t) {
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
