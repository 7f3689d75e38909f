package dev.extant.math.ext.maps;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Span;
import dev.extant.math.resolution.Run;
import dev.extant.math.syntax.SourceText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A module map M → N that lowers degree by {@code shift}, completed from its values on some generators and checked. An
 * unlisted cell has the value that the action decides, and every other unlisted generator goes to zero.
 */
public final class ModuleMap {
    private final ModuleView source;
    private final Target<?> target;
    private final Field field;
    private final int shift;
    private final Map<Integer, ModuleElement> values;

    /**
     * Completes and checks.
     *
     * @param through the degree of M through which the map is completed and checked
     * @throws InvalidInputException if a relation of M does not go to zero
     */
    public ModuleMap(
            ModuleView source, Target<?> target, int shift, Map<Integer, ModuleElement> listed, int through, Run run) {
        this.source = source;
        this.target = target;
        this.shift = shift;
        field = source.field();
        values = new HashMap<>(listed);
        source.relations(through).stream()
                .collect(Collectors.groupingBy(ModuleView.Element::degree, TreeMap::new, Collectors.toList()))
                .forEach((t, relations) -> {
                    run.checkpoint();
                    if (source.hasCells()) {
                        complete(t, relations);
                    }
                    relations.forEach(this::check);
                });
    }

    public ModuleElement on(ModuleElement element) {
        return element.substitute(generator -> values.getOrDefault(generator, ModuleElement.ZERO), field);
    }

    /** A cell is decided if it is, alone, the unlisted part of some combination of the relations. */
    private void complete(int t, List<ModuleView.Element> relations) {
        Span span = new Span(field, Arithmetic.over(field), relations.size());
        SortedSet<Integer> unlisted = new TreeSet<>();
        for (int i = 0; i < relations.size(); i++) {
            Map<Integer, BigFraction> part = new HashMap<>();
            relations.get(i).value().terms().stream()
                    .filter(term -> term.word().length() == 0 && !values.containsKey(term.generator()))
                    .forEach(term -> part.put(
                            term.generator(), field.reduce(term.coefficient().negate())));
            unlisted.addAll(part.keySet());
            span.add(i, part);
        }
        List<ModuleElement> known =
                relations.stream().map(relation -> on(relation.value())).toList();
        for (int cell : unlisted) {
            span.express(Map.of(cell, BigFraction.ONE))
                    .map(combination -> ModuleElement.of(combination).substitute(known::get, field))
                    .ifPresent(value -> values.put(cell, target.reduce(t - shift, value)));
        }
    }

    private void check(ModuleView.Element relation) {
        int t = relation.degree() - shift;
        ModuleElement value = target.reduce(t, on(relation.value()));
        if (!value.isZero()) {
            throw new InvalidInputException("The images are not linear over the algebra: "
                    + SourceText.quote(source.print(relation)) + " is 0 in the source, but would go to "
                    + SourceText.quote(target.module().print(new ModuleView.Element(t, value))) + ", which is not 0.");
        }
    }
}
