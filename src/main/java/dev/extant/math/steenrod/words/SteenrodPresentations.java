package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.linear.Field;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A Steenrod algebra and a module, presented for the general engine. Letters are numbered by degree, and so are the
 * cells of a {@link CellModule}, which are its generators. Both numberings are part of the stored format.
 */
record SteenrodPresentations(Alphabet alphabet, SteenrodModule module, boolean unstable) implements Presentations {
    /** The Adem relations are listed all at once, and their terms grow with the cube of this. */
    private static final int MOST_LETTERS = 400;

    @Override
    public int bottomDegree() {
        return module.bottomDegree();
    }

    /** The degree of each letter through a bound, by the letter's index. */
    static int[] letters(Alphabet alphabet, int maxDegree) {
        return IntStream.rangeClosed(1, maxDegree).filter(alphabet::hasLetter).toArray();
    }

    /** Turns a word of the alphabet, which lists degrees, into one that lists indices. */
    private static Word indexed(Word word, int[] letters) {
        return Word.of(IntStream.of(word.letters())
                .map(letter -> Arrays.binarySearch(letters, letter))
                .toArray());
    }

    @Override
    public AlgebraPresentation algebra(int maxDegree) {
        int[] letters = letters(alphabet, maxDegree);
        if (letters.length > MOST_LETTERS) {
            throw new InvalidInputException("Through degree " + maxDegree + " the algebra has " + letters.length
                    + " letters, and the general engine's limit is " + MOST_LETTERS
                    + ". Ask for less; for a resolution, use the engine 'steenrod'.");
        }
        List<Polynomial> relations = new ArrayList<>();
        for (int degree = 2; degree <= maxDegree; degree++) {
            for (Alphabet.Relation relation : alphabet.relations(degree)) {
                List<Polynomial.Term> terms = new ArrayList<>();
                terms.add(new Polynomial.Term(BigFraction.ONE, indexed(relation.left(), letters)));
                relation.right().forEach((word, c) -> terms.add(new Polynomial.Term(minus(c), indexed(word, letters))));
                relations.add(new Polynomial(terms));
            }
        }
        GradedNames names = new GradedNames(
                IntStream.of(letters).mapToObj(alphabet::name).toList(),
                IntStream.of(letters).boxed().toList());
        return new AlgebraPresentation(
                new Field(alphabet.p()),
                names,
                relations,
                WordOrder.RIGHT,
                Quiver.NONE,
                unstable
                        ? IntStream.of(letters)
                                .map(((AdemAlphabet) alphabet)::leastDegree)
                                .boxed()
                                .toList()
                        : List.of());
    }

    /** A finite subalgebra's last relation is a power of its last letter. */
    @Override
    public boolean isWhole(int maxDegree) {
        SteenrodAlgebra algebra = alphabet.algebra();
        return algebra.isFinite()
                && algebra.factors(Integer.MAX_VALUE).stream()
                        .allMatch(
                                factor -> (long) factor.degree(algebra.p()) * (factor.exterior() == 0 ? algebra.p() : 2)
                                        <= maxDegree);
    }

    private BigFraction minus(int coefficient) {
        return BigFraction.of(alphabet.p() - coefficient);
    }

    @Override
    public ModulePresentation module(int maxDegree) {
        if (unstable) {
            Instability.require(module, alphabet.p(), maxDegree);
        }
        int[] letters = letters(alphabet, maxDegree - bottomDegree());
        return module instanceof CellModule cells
                ? present(cells, letters, maxDegree)
                : present((PresentedModule) module, letters, maxDegree);
    }

    /** The module's generators: at least those through a degree. */
    GradedNames generators(int maxDegree) {
        return module instanceof CellModule cells
                ? cells.cellsThrough(maxDegree)
                : ((PresentedModule) module).generators();
    }

    /** One relation for each generator of the algebra on each cell: with them the cells span the quotient. */
    private ModulePresentation present(CellModule cells, int[] letters, int maxDegree) {
        CellList list = new CellList(cells, alphabet.p(), maxDegree);
        GradedNames generators = list.cells();
        SortedMap<Integer, List<ModuleElement>> relations = new TreeMap<>();
        for (SteenrodAlgebra.Generator operation : alphabet.algebra().generators(maxDegree - bottomDegree())) {
            Word letter = indexed(Word.of(operation.degree()), letters);
            for (int i = 0; i < generators.size() && generators.degree(i) + operation.degree() <= maxDegree; i++) {
                int t = generators.degree(i);

                List<ModuleElement.Term> terms = new ArrayList<>();
                terms.add(new ModuleElement.Term(BigFraction.ONE, letter, i));
                list.act(operation.operation(), i)
                        .forEach((target, c) -> terms.add(new ModuleElement.Term(minus(c), Word.EMPTY, target)));
                relations
                        .computeIfAbsent(t + operation.degree(), degree -> new ArrayList<>())
                        .add(new ModuleElement(terms));
            }
        }
        return new ModulePresentation(
                generators, relations.values().stream().flatMap(List::stream).toList());
    }

    private ModulePresentation present(PresentedModule presented, int[] letters, int maxDegree) {
        GradedNames generators = presented.generators();
        return new ModulePresentation(
                generators,
                presented.relations().stream()
                        .filter(relation -> relation.degree(alphabet.p(), generators) <= maxDegree)
                        .sorted(Comparator.comparingLong(relation -> relation.degree(alphabet.p(), generators)))
                        .map(relation -> inWords(alphabet, relation, letters))
                        .toList());
    }

    static ModuleElement inWords(Alphabet alphabet, SteenrodVector vector, int[] letters) {
        List<ModuleElement.Term> terms = new ArrayList<>();
        vector.components(alphabet.p())
                .forEach((generator, element) -> WordBasis.express(alphabet, element)
                        .forEach((word, c) -> terms.add(
                                new ModuleElement.Term(BigFraction.of(c), indexed(word, letters), generator))));
        return new ModuleElement(terms);
    }
}
