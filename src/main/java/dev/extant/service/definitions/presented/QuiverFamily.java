package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.AlgebraFamily;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.FieldNames;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.Degrees;
import dev.extant.service.definitions.spec.VertexName;
import dev.extant.service.json.Origin;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the path algebra of a quiver with relations. Its canonical form always composes like functions. */
@Component
public class QuiverFamily implements AlgebraFamily<AlgebraSpec.PathAlgebra> {
    @Override
    public Class<AlgebraSpec.PathAlgebra> specType() {
        return AlgebraSpec.PathAlgebra.class;
    }

    @Override
    public Algebra read(AlgebraSpec.PathAlgebra spec, Reading reading) {
        Field field = FieldNames.read(spec.field());
        WordOrder order = PresentedFamily.order(spec.order(), spec.origin());
        Origin listed = spec.origin().field("vertices");
        if (spec.vertices().isEmpty()) {
            throw listed.refusal("A quiver needs at least one vertex.");
        }
        reading.admitGenerators(
                listed,
                "There are " + spec.vertices().size() + " vertices",
                spec.vertices().size());
        Map<String, Integer> index = Paths.index(spec.vertices());
        ToIntFunction<VertexName> vertex = name -> name.origin().read(() -> Paths.find(index, name.text()));
        Map<String, Degrees.Degree> degrees = new LinkedHashMap<>();
        List<Integer> starts = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        Origin arrows = spec.origin().field("arrows");
        spec.arrows().forEach((name, given) -> {
            AlgebraSpec.Arrow.Graded arrow = graded(given, arrows.field(name));
            degrees.put(name, new Degrees.Degree.Plain(arrow.degree()));
            starts.add(vertex.applyAsInt(arrow.from()));
            ends.add(vertex.applyAsInt(arrow.to()));
        });
        DeclaredNames names = new DeclaredNames();
        GradedNames letters = reading.letters(new Degrees.Graded(arrows, degrees), names::declare);
        Quiver quiver =
                new Quiver(spec.vertices().stream().map(VertexName::text).toList(), starts, ends);
        Function<Polynomial, String> print = relation -> ExpressionPrinter.print(relation, field, letters);
        SortedMap<String, Polynomial> relations = reading.relations(
                spec.relations(),
                reader(
                        spec,
                        new ExpressionReader(field, order, names, reading.budget()),
                        new Paths(quiver, letters),
                        print),
                print);
        AlgebraPresentation algebra =
                new AlgebraPresentation(field, letters, List.copyOf(relations.values()), order, quiver, List.of());
        return new PresentedAlgebra(algebra, canonical(algebra, relations.keySet()), reading);
    }

    private static AlgebraSpec.Arrow.Graded graded(AlgebraSpec.Arrow arrow, Origin origin) {
        if (!(arrow instanceof AlgebraSpec.Arrow.Ends ends)) {
            return (AlgebraSpec.Arrow.Graded) arrow;
        }
        if (ends.vertices().size() != 2) {
            throw origin.refusal("An arrow has two vertices, as in [\"u\", \"v\"], and not "
                    + ends.vertices().size() + ".");
        }
        return new AlgebraSpec.Arrow.Graded(
                ends.vertices().get(0), ends.vertices().get(1), 1);
    }

    private static Function<String, Polynomial> reader(
            AlgebraSpec.PathAlgebra spec, ExpressionReader reader, Paths paths, Function<Polynomial, String> print) {
        return switch (spec.paths()) {
            case "right-to-left" ->
                text -> paths.relation(
                        reader.relation(text),
                        " b*a means a, then b. For the other way, add \"paths\": \"left-to-right\" to the algebra.");
            // Turned round, the terms need ordering and scaling again.
            case "left-to-right" ->
                text -> paths.relation(
                        reader.relation(print.apply(reversed(reader.relation(text)))),
                        " With these 'paths', a*b means a, then b.");
            default -> throw spec.origin().field("paths").mismatch("'right-to-left' or 'left-to-right'");
        };
    }

    private static Polynomial reversed(Polynomial element) {
        return new Polynomial(element.terms().stream()
                .map(term -> new Polynomial.Term(
                        term.coefficient(),
                        Word.of(IntArrays.reverse(term.word().letters()))))
                .toList());
    }

    private static JsonNode canonical(AlgebraPresentation algebra, Collection<String> relations) {
        Quiver quiver = algebra.quiver();
        ObjectNode canonical = CanonicalForm.JSON
                .objectNode()
                .put("field", algebra.field().name())
                .set("vertices", CanonicalForm.texts(quiver.vertices()));
        ObjectNode arrows = canonical.putObject("arrows");
        for (int letter = 0; letter < algebra.letters().size(); letter++) {
            arrows.putObject(algebra.letters().name(letter))
                    .put("from", quiver.vertices().get(quiver.from(letter)))
                    .put("to", quiver.vertices().get(quiver.to(letter)))
                    .put("degree", algebra.letters().degree(letter));
        }
        return canonical
                .set("relations", CanonicalForm.texts(relations))
                .put("order", algebra.order().name().toLowerCase(Locale.ROOT));
    }
}
