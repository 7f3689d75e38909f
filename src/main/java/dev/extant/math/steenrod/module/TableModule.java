package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.groebner.FiniteQuotient;
import dev.extant.math.linear.Residues;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.steenrod.words.SteenrodWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A finite module given by how the algebra's generators act on its cells. Within a degree, cells keep the order in
 * which they are named.
 */
public final class TableModule implements CellModule {
    /**
     * operation·cell = value, where cells are counted in the table's {@link GradedNames}.
     *
     * @param value the coefficient of each cell, as any integer
     */
    public record Action(SteenrodElement operation, int cell, Map<Integer, Integer> value) {
        public Action {
            value = Collections.unmodifiableSortedMap(new TreeMap<>(value));
        }
    }

    private final SteenrodAlgebra algebra;
    private final GradedNames cells;
    private final NavigableMap<Integer, List<Integer>> cellsByDegree = new TreeMap<>();
    private final int[] placeInDegree;
    private final Map<Integer, SteenrodAlgebra.Generator> generators = new HashMap<>();
    private final SortedMap<Integer, CellMap> generatorActions = new TreeMap<>();
    private final LetterActions letters;

    /** The P^s_t and Q_k asked for so far, on all cells. */
    private final Map<MilnorMonomial, CellMap> factorActions = new ConcurrentHashMap<>();

    /**
     * A generator acts as 0 where it is not listed. Any other operation listed is checked against its derived action.
     *
     * @throws InvalidInputException if the actions are not those of a module over the algebra
     */
    public TableModule(SteenrodAlgebra algebra, GradedNames cells, List<Action> actions) {
        this.algebra = algebra;
        this.cells = cells;
        placeInDegree = new int[cells.size()];
        for (int cell = 0; cell < cells.size(); cell++) {
            List<Integer> peers = cellsByDegree.computeIfAbsent(cells.degree(cell), degree -> new ArrayList<>());
            placeInDegree[cell] = peers.size();
            peers.add(cell);
        }
        algebra.generators(Integer.MAX_VALUE).forEach(generator -> generators.put(generator.degree(), generator));
        actions.forEach(this::requireWellFormed);
        actions.forEach(this::define);
        letters = new LetterActions(algebra, cells, generatorActions);
        actions.forEach(this::requireAgreement);
    }

    /** F_p in degree 0, whose cell is called {@code 1}. It serves over every Steenrod algebra at that prime. */
    public static TableModule groundField(int p) {
        return new TableModule(
                SteenrodAlgebra.whole(p), new GradedNames(List.of(ModulePresentation.UNIT), List.of(0)), List.of());
    }

    /** The table of a finite module, which may be one over a larger algebra. */
    public static TableModule of(SteenrodAlgebra algebra, CellModule module) {
        CellList list = CellList.of(module, algebra.p());
        List<Action> actions = new ArrayList<>();
        for (SteenrodAlgebra.Generator generator : algebra.generators(list.span())) {
            SteenrodElement operation = SteenrodElement.of(algebra.p(), generator.operation());
            IntStream.range(0, list.cells().size())
                    .forEach(cell -> actions.add(new Action(operation, cell, list.act(generator.operation(), cell))));
        }
        return new TableModule(algebra, list.cells(), actions);
    }

    /** The table, on cells x0, x1, …, of a presented module over a small subalgebra; empty if it has too many cells. */
    public static Optional<TableModule> of(
            SteenrodAlgebra algebra, PresentedModule module, int span, int mostCells, Run run) {
        SteenrodWords words = new SteenrodWords(algebra);
        return FiniteQuotient.of(words.presentations(module), span, mostCells, run)
                .map(quotient -> {
                    List<MilnorMonomial> letters = algebra.factors(span);
                    List<Action> actions = new ArrayList<>();
                    for (SteenrodAlgebra.Generator generator : algebra.generators(span)) {
                        for (int cell = 0; cell < quotient.degrees().size(); cell++) {
                            Map<Integer, Integer> value = new HashMap<>();
                            quotient.act(letters.indexOf(generator.operation()), cell)
                                    .forEach((target, c) -> value.put(target, c.getNumeratorAsInt()));
                            actions.add(
                                    new Action(SteenrodElement.of(algebra.p(), generator.operation()), cell, value));
                        }
                    }
                    List<String> names = IntStream.range(0, quotient.degrees().size())
                            .mapToObj(i -> "x" + i)
                            .toList();
                    return new TableModule(algebra, new GradedNames(names, quotient.degrees()), actions);
                });
    }

    private void requireWellFormed(Action action) {
        if (!algebra.contains(action.operation())) {
            throw new InvalidInputException("The operation " + describe(action.operation()) + ", listed on "
                    + cells.name(action.cell()) + ", is not in this subalgebra of the Steenrod algebra.");
        }
        long degree = (long) cells.degree(action.cell()) + action.operation().degree();
        for (int target : reducedValue(action).keySet()) {
            if (cells.degree(target) != degree && !action.operation().isZero()) {
                throw new InvalidInputException(describe(action) + " has degree " + degree + ", but "
                        + cells.name(target) + " has degree " + cells.degree(target) + ".");
            }
        }
    }

    /** The coefficient c if the operation is c times a generator of the algebra, else 0. */
    private int multipleOfGenerator(SteenrodElement operation) {
        SteenrodAlgebra.Generator generator = generators.get(operation.degree());
        return generator == null || operation.terms().size() != 1
                ? 0
                : operation.terms().getOrDefault(generator.operation(), 0);
    }

    private void define(Action action) {
        int p = algebra.p();
        int multiple = multipleOfGenerator(action.operation());
        Map<Integer, Integer> value = reducedValue(action);
        if (multiple != 0 && !value.isEmpty()) {
            CellMap map = generatorActions.computeIfAbsent(action.operation().degree(), degree -> new CellMap(p));
            if (map.image(action.cell()).isEmpty()) {
                value.forEach((target, c) -> map.add(action.cell(), target, c, Residues.inverse(multiple, p)));
            }
        }
    }

    private void requireAgreement(Action action) {
        Map<Integer, Integer> listed = reducedValue(action);
        Map<Integer, Integer> derived =
                letters.on(action.operation(), IntStream.of(action.cell())).image(action.cell());
        if (!listed.equals(derived)) {
            String claim = describe(action) + " is listed as " + letters.write(listed);
            throw new InvalidInputException(
                    multipleOfGenerator(action.operation()) != 0
                            ? claim + " and also as " + letters.write(derived) + "."
                            : claim + ", but by the algebra's relations the actions of its generators make it "
                                    + letters.write(derived) + ". A generator that is not listed acts as 0.");
        }
    }

    private Map<Integer, Integer> reducedValue(Action action) {
        Map<Integer, Integer> value = new TreeMap<>(action.value());
        value.replaceAll((cell, coefficient) -> Math.floorMod(coefficient, algebra.p()));
        value.values().removeIf(coefficient -> coefficient == 0);
        return value;
    }

    private String describe(Action action) {
        String operation = describe(action.operation());
        return (operation.contains("+") ? "(" + operation + ")" : operation) + " " + cells.name(action.cell());
    }

    private String describe(SteenrodElement operation) {
        boolean letter = operation.terms().keySet().stream()
                .allMatch(monomial -> monomial.length() <= 1 && monomial.exterior() <= 1);
        return new SteenrodPrinter(algebra.p(), letter ? SteenrodBasis.ADEM : SteenrodBasis.MILNOR).print(operation);
    }

    public GradedNames cells() {
        return cells;
    }

    /** The non-zero actions of the algebra's generators, by generator and then by cell. They determine the module. */
    public List<Action> canonicalActions() {
        List<Action> actions = new ArrayList<>();
        for (SteenrodAlgebra.Generator generator : algebra.generators(Integer.MAX_VALUE)) {
            CellMap map = generatorActions.getOrDefault(generator.degree(), new CellMap(algebra.p()));
            SteenrodElement operation = SteenrodElement.of(algebra.p(), generator.operation());
            map.sources().forEach(cell -> actions.add(new Action(operation, cell, map.image(cell))));
        }
        return actions;
    }

    /** The canonical actions as a user writes them, such as {@code Sq1*x0 = x1}. */
    public List<String> canonicalEquations() {
        return canonicalActions().stream()
                .map(action -> algebra.name(
                                action.operation().terms().keySet().iterator().next()) + "*" + cells.name(action.cell())
                        + " = " + letters.write(action.value()))
                .toList();
    }

    @Override
    public int bottomDegree() {
        return cellsByDegree.isEmpty() ? 0 : cellsByDegree.firstKey();
    }

    @Override
    public OptionalInt topDegree() {
        return OptionalInt.of(cellsByDegree.isEmpty() ? 0 : cellsByDegree.lastKey());
    }

    private List<Integer> cellsIn(int t) {
        return cellsByDegree.getOrDefault(t, List.of());
    }

    @Override
    public int dimension(int t) {
        return cellsIn(t).size();
    }

    @Override
    public String name(int t, int cell) {
        return cells.name(cellsIn(t).get(cell));
    }

    @Override
    public int[] act(MilnorMonomial operation, int t, int cell) {
        int p = algebra.p();
        int[] result = new int[dimension(t + operation.degree(p))];
        if (result.length > 0) {
            int source = cellsIn(t).get(cell);
            CellMap map = isFactor(operation)
                    ? factorActions.computeIfAbsent(
                            operation,
                            factor -> letters.on(SteenrodElement.of(p, factor), IntStream.range(0, cells.size())))
                    : letters.on(SteenrodElement.of(p, operation), IntStream.of(source));
            map.image(source).forEach((target, coefficient) -> result[placeInDegree[target]] = coefficient);
        }
        return result;
    }

    private boolean isFactor(MilnorMonomial operation) {
        int factors = Integer.bitCount(operation.exterior());
        for (int t = 1; t <= operation.length(); t++) {
            factors += Residues.digitSum(operation.exponent(t), algebra.p());
        }
        return factors == 1;
    }
}
