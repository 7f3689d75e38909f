package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** A presented algebra with its reduced Gröbner basis, completed degree by degree as far as it is asked for. */
public final class QuotientAlgebra {
    private final Workspace workspace;
    private final Field field;
    private final WordOrder order;
    private final Arithmetic arithmetic;
    private final WordProducts products;
    private final NavigableMap<Integer, List<Polynomial>> relations = new TreeMap<>();
    /** By degree. */
    private final List<int[]> leading = new ArrayList<>();

    private int[] letterDegrees = new int[0];
    private Quiver quiver = Quiver.NONE;
    private int[] leastDegrees = new int[0];
    private NormalWords words;
    private int bound;
    private int completed;
    /** A degree in which an overlap is known to be left. */
    private int overlapLeft;

    /** The ground field, until {@link #present} gives it letters. */
    public QuotientAlgebra(Field field, WordOrder order, Workspace workspace) {
        this.workspace = workspace;
        this.field = field;
        this.order = order;
        this.arithmetic = workspace.arithmetic(field);
        this.words = NormalWords.of(letterDegrees, quiver, leading, order, 0, arithmetic.columns(), workspace);
        this.products = new WordProducts(workspace, arithmetic, words.index());
    }

    /**
     * Takes a presentation that is right through {@code maxDegree}, and only appends to the one before. Its coefficients
     * are read in this algebra's field.
     */
    public void present(AlgebraPresentation presentation, int maxDegree) {
        bound = maxDegree;
        quiver = presentation.quiver();
        leastDegrees =
                presentation.leastDegrees().stream().mapToInt(Integer::intValue).toArray();
        letterDegrees = presentation.letters().degrees().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        relations.clear();
        for (Polynomial relation : presentation.relations()) {
            int degree = relation.terms().get(0).word().degree(presentation.letters());
            relations.computeIfAbsent(degree, key -> new ArrayList<>()).add(relation);
        }
        rebuild(completed + 1);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Field field() {
        return field;
    }

    public WordOrder order() {
        return order;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Right in the degrees that are complete. */
    public WordProducts products() {
        return products;
    }

    /** Those found so far. Completion replaces this object. */
    public LeadingWords leadingWords() {
        return words.leadingWords();
    }

    public int letterDegree(int letter) {
        return letterDegrees[letter];
    }

    public Quiver quiver() {
        return quiver;
    }

    /** Whether every projective module is free: there is one vertex, and modules need not be unstable. */
    public boolean hasFreeProjectives() {
        return quiver.size() == 1 && leastDegrees.length == 0;
    }

    /** Whether a normal word is zero on every unstable module, where it leads to degree t. */
    public boolean vanishes(int[] word, int t) {
        return leastDegrees.length > 0 && word.length > 0 && t - letterDegrees[word[0]] < leastDegrees[word[0]];
    }

    /** Multiplication by a letter from the left, on the multiples of one degree of a generator of degree {@code born}. */
    public WordProducts.Table left(int letter, int degree, int born) {
        WordProducts.Table table = products.left(letter, degree);
        int total = degree + letterDegrees[letter];
        return leastDegrees.length == 0 || total <= born
                ? table
                : table.restricted(born, row -> surviving(row, total, born));
    }

    /** The terms of an element of some degree that are not zero on a generator of degree {@code born}. */
    public Row surviving(Row row, int degree, int born) {
        return leastDegrees.length == 0 || degree <= born
                ? row
                : arithmetic.select(row, rank -> !vanishes(products.word(degree, rank), degree + born));
    }

    public boolean hasLetterOfDegree(int degree) {
        return Arrays.stream(letterDegrees).anyMatch(letterDegree -> letterDegree == degree);
    }

    public boolean hasRelationOfDegree(int degree) {
        return relations.containsKey(degree);
    }

    /** Whether the relations are the commutators of all pairs of letters, and nothing else. */
    public boolean isPolynomialRing() {
        Set<Word> commuting = new HashSet<>();
        for (Polynomial relation :
                relations.values().stream().flatMap(List::stream).toList()) {
            List<Polynomial.Term> terms = relation.terms();
            Word word = terms.get(0).word();
            if (terms.size() != 2
                    || word.length() != 2
                    || !terms.get(1).word().equals(Word.of(word.letter(1), word.letter(0)))
                    || field.reduce(terms.get(0).coefficient().add(terms.get(1).coefficient()))
                                    .signum()
                            != 0) {
                return false;
            }
            terms.forEach(term -> commuting.add(term.word()));
        }
        return hasFreeProjectives() && commuting.size() == letterDegrees.length * (letterDegrees.length - 1L);
    }

    /** A coefficient of the Hilbert series. */
    public BigInteger dimension(int degree) {
        completeThrough(degree);
        return degree == 0 ? BigInteger.valueOf(quiver.size()) : leadingWords().extensions(new int[0], degree);
    }

    /** The same for the paths that start at one vertex. */
    public BigInteger dimension(int degree, int vertex) {
        completeThrough(degree);
        return quiver.size() == 1 ? dimension(degree) : leadingWords().startingAt(vertex, degree);
    }

    /** Whether the basis found so far is proved to be all of it: no relation is left, and no overlap. */
    public boolean isComplete() {
        if (overlapLeft > completed || relations.higherKey(completed) != null) {
            return false;
        }
        for (int degree = completed + 1; degree < 2 * leadingWords().topDegree(); degree++) {
            if (!overlaps(degree).isEmpty()) {
                overlapLeft = degree;
                return false;
            }
        }
        return true;
    }

    /** The reduced, monic basis in the degrees that are complete, by degree and then by leading word. */
    public List<Polynomial> basis() {
        List<Polynomial> basis = new ArrayList<>();
        for (int[] word : leading) {
            List<Polynomial.Term> terms = new ArrayList<>(List.of(new Polynomial.Term(BigFraction.ONE, Word.of(word))));
            Row tail = arithmetic.subtract(arithmetic.zero(), products.rule(word));
            terms.addAll(polynomial(tail, Words.degree(word, letterDegrees)).terms());
            basis.add(new Polynomial(terms));
        }
        return basis;
    }

    /** The normal form of a homogeneous polynomial, by falling word. */
    public Polynomial normalForm(Polynomial element) {
        if (element.isZero()) {
            return element;
        }
        int degree = Words.degree(element.terms().get(0).word().letters(), letterDegrees);
        completeThrough(degree);
        return polynomial(row(element), degree);
    }

    public void completeThrough(int degree) {
        completeThrough(degree, BigInteger.ZERO);
    }

    /**
     * Completes the basis through a degree.
     *
     * @param leastDimension a proved lower bound for the dimension in that degree. Once the leading words reach it, the
     *     other overlaps reduce to zero and are skipped.
     */
    public void completeThrough(int degree, BigInteger leastDimension) {
        if (degree > bound) {
            throw new IllegalStateException("degree " + degree + " is not presented");
        }
        while (completed < degree) {
            workspace.checkpoint();
            completeDegree(completed + 1, completed + 1 == degree ? leastDimension : BigInteger.ZERO);
            completed++;
        }
    }

    /** Drops the memoised products. */
    public void trim() {
        products.forget(0);
    }

    /** Rows are over the words that are normal for the lower rules; those that become leads are the new rules. */
    private void completeDegree(int degree, BigInteger leastDimension) {
        List<Supplier<Row>> candidates = new ArrayList<>();
        for (Polynomial relation : relations.getOrDefault(degree, List.of())) {
            candidates.add(() -> row(relation));
        }
        Account batch = new Account(workspace);
        for (int[] overlap : overlaps(degree)) {
            batch.charge(64 + 4L * overlap.length);
            candidates.add(() -> products.associator(overlap, degree));
        }
        if (candidates.isEmpty()) {
            return;
        }
        int room = arithmetic
                .columns()
                .value(products.dimension(degree))
                .subtract(leastDimension)
                .min(BigInteger.valueOf(candidates.size()))
                .intValueExact();
        Echelon echelon = new Echelon(arithmetic);
        for (int from = 0; from < candidates.size() && echelon.rank() < room; ) {
            int size = Math.min(Math.max(room - echelon.rank(), from / 8), 64 * workspace.threads());
            int to = Math.min(candidates.size(), from + Math.max(size, workspace.threads()));
            for (Row row : workspace.map(candidates.subList(from, to), candidate -> echelon.reduce(candidate.get()))) {
                Row added = echelon.add(row);
                batch.charge(added.isZero() ? 0 : added.bytes());
            }
            from = to;
        }
        if (echelon.rank() > room) {
            throw new IllegalStateException("the algebra is smaller than its proved bound in degree " + degree);
        }
        addRules(echelon.reducedBasis(), degree);
        batch.releaseAll();
    }

    /** The words that start with one leading word, end with another that overlaps it, and hold no third. */
    private List<int[]> overlaps(int degree) {
        List<int[]> overlaps = new ArrayList<>();
        for (int[] word : leading) {
            int rest = degree - Words.degree(word, letterDegrees);
            for (int[] z : leadingWords().obstructions(Arrays.copyOf(word, word.length - 1), rest)) {
                overlaps.add(Words.concat(z, word));
            }
        }
        overlaps.sort((first, second) -> Words.compare(order, first, second));
        return overlaps;
    }

    private void addRules(List<Row> rows, int degree) {
        if (rows.isEmpty()) {
            return;
        }
        long[] leads = rows.stream().mapToLong(Row::lead).toArray();
        for (Row row : rows) {
            int[] word = products.word(degree, row.lead());
            Row tail = arithmetic.subtract(arithmetic.unit(row.lead()), row);
            // Each rank falls by the number of new leading words below it.
            products.addRule(
                    word, arithmetic.relabel(tail, rank -> arithmetic.columns().without(leads, rank)));
            leading.add(word);
        }
        rebuild(degree);
    }

    private void rebuild(int fromDegree) {
        WordIndex earlier = words.index();
        words.account().releaseAll();
        words = NormalWords.of(letterDegrees, quiver, leading, order, bound, arithmetic.columns(), workspace);
        words.index().inherit(earlier, fromDegree);
        products.update(letterDegrees, quiver, words.index(), fromDegree);
    }

    private Row row(Polynomial polynomial) {
        List<Polynomial.Term> terms = polynomial.terms();
        return arithmetic.combine(
                terms.stream().map(Polynomial.Term::coefficient).toList(),
                terms.stream()
                        .map(term -> products.normalForm(term.word().letters()))
                        .toList());
    }

    private Polynomial polynomial(Row row, int degree) {
        long[] ranks = row.columns();
        BigFraction[] coefficients = row.coefficients();
        List<Polynomial.Term> terms = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            terms.add(new Polynomial.Term(coefficients[i], Word.of(products.word(degree, ranks[i]))));
        }
        return new Polynomial(terms);
    }
}
