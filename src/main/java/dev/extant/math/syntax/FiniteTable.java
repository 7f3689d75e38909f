package dev.extant.math.syntax;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A finite module over a presented algebra, given by what each letter does to each cell. Letters act as zero where
 * nothing else is defined. Such a table is a module exactly when every relation acts as zero on every cell.
 */
public final class FiniteTable {
    private record Entry(int cell, int letter) {}

    private final AlgebraPresentation algebra;
    private final Field field;
    private final GradedNames cells;
    private final ExpansionBudget budget;
    private final SortedMap<Entry, Map<Integer, BigFraction>> entries =
            new TreeMap<>(Comparator.comparingInt(Entry::cell).thenComparingInt(Entry::letter));

    public FiniteTable(AlgebraPresentation algebra, GradedNames cells, ExpansionBudget budget) {
        this.algebra = algebra;
        this.field = algebra.field();
        this.cells = cells;
        this.budget = budget;
    }

    /** Takes in the action of one letter on one cell, unless an earlier one did. Other actions are only verified. */
    public void define(ExpressionReader.Action action) {
        ModuleElement.Term term = action.left().terms().get(0);
        if (action.left().terms().size() == 1 && term.word().length() == 1) {
            Map<Integer, BigFraction> image = new HashMap<>();
            add(image, evaluate(action.right()), term.coefficient().reciprocal());
            entries.putIfAbsent(new Entry(term.generator(), term.word().letter(0)), image);
        }
    }

    /** Refuses an action that the table, once complete, contradicts. */
    public void verify(ExpressionReader.Action action) {
        Map<Integer, BigFraction> value = evaluate(action.left());
        if (!value.equals(evaluate(action.right()))) {
            throw new InvalidInputException("The other actions make " + quote(action.left()) + " equal to "
                    + quote(ModuleElement.of(value)) + ", not " + quote(action.right()) + ".");
        }
    }

    /** Refuses a table that is no module, naming a relation and a cell where it fails. */
    public void verifyRelations() {
        Set<Integer> degrees = Set.copyOf(cells.degrees());
        spend((double) algebra.relations().size() * cells.size() / ExpansionBudget.TERM);
        for (Polynomial relation : algebra.relations()) {
            Word word = relation.terms().get(0).word();
            int degree = word.degree(algebra.letters());
            int start = algebra.quiver().from(word.letter(word.length() - 1));
            for (int cell = 0; cell < cells.size(); cell++) {
                if (cells.vertex(cell) == start && degrees.contains(cells.degree(cell) + degree)) {
                    verifyRelation(relation, cell);
                }
            }
        }
    }

    private void verifyRelation(Polynomial relation, int cell) {
        Map<Integer, BigFraction> value = new HashMap<>();
        for (Polynomial.Term term : relation.terms()) {
            add(value, act(term.word(), cell), term.coefficient());
        }
        if (!value.isEmpty()) {
            throw new InvalidInputException("The table is not a module: the relation "
                    + SourceText.quote(ExpressionPrinter.print(relation, field, algebra.letters())) + " sends "
                    + SourceText.quote(cells.name(cell)) + " to " + quote(ModuleElement.of(value)) + ", not to 0.");
        }
    }

    /** The non-zero actions of the letters, by cell and then by letter. */
    public List<String> actions(IntFunction<String> names) {
        List<String> actions = new ArrayList<>();
        entries.forEach((entry, image) -> {
            if (!image.isEmpty()) {
                actions.add(print(new ModuleElement(List.of(term(entry))), names) + " = "
                        + print(ModuleElement.of(image), names));
            }
        });
        return actions;
    }

    /** The cells as generators, with one relation letter·cell − image for each pair that composes. */
    public ModulePresentation presentation() {
        List<ModuleElement> relations = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int letter = 0; letter < algebra.letters().size(); letter++) {
                if (algebra.quiver().from(letter) == cells.vertex(cell)) {
                    relations.add(ModuleElement.action(letter, cell, image(letter, cell), field));
                }
            }
        }
        return new ModulePresentation(cells, relations);
    }

    /** What a letter makes of a cell. */
    public Map<Integer, BigFraction> image(int letter, int cell) {
        return image(new Entry(cell, letter));
    }

    /** An element of the free module on the cells, as a sum of cells. */
    public ModuleElement value(ModuleElement element) {
        return ModuleElement.of(evaluate(element));
    }

    private Map<Integer, BigFraction> image(Entry entry) {
        return entries.getOrDefault(entry, Map.of());
    }

    private Map<Integer, BigFraction> evaluate(ModuleElement element) {
        Map<Integer, BigFraction> value = new HashMap<>();
        for (ModuleElement.Term term : element.terms()) {
            add(value, act(term.word(), term.generator()), term.coefficient());
        }
        return value;
    }

    private Map<Integer, BigFraction> act(Word word, int cell) {
        Map<Integer, BigFraction> value = Map.of(cell, BigFraction.ONE);
        for (int i = word.length() - 1; i >= 0 && !value.isEmpty(); i--) {
            int letter = word.letter(i);
            Map<Integer, BigFraction> next = new HashMap<>();
            value.forEach((source, scale) -> add(next, image(new Entry(source, letter)), scale));
            value = next;
        }
        return value;
    }

    private void add(Map<Integer, BigFraction> total, Map<Integer, BigFraction> vector, BigFraction scale) {
        spend(1.0 + vector.size());
        vector.forEach((cell, coefficient) ->
                spend(ExpansionBudget.cost(field.add(total, cell, coefficient.multiply(scale)))));
    }

    private void spend(double units) {
        budget.spend(units, () -> "Checking the table");
    }

    private static ModuleElement.Term term(Entry entry) {
        return new ModuleElement.Term(BigFraction.ONE, Word.of(entry.letter()), entry.cell());
    }

    private String print(ModuleElement element, IntFunction<String> names) {
        return ExpressionPrinter.print(element, field, algebra.letters(), names);
    }

    private String quote(ModuleElement element) {
        return SourceText.quote(print(element, cells::name));
    }
}
