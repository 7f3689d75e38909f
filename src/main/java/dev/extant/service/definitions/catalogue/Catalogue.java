package dev.extant.service.definitions.catalogue;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.linear.Field;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.BottomSubmodule;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.HopfQuotient;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Reading;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Names;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the modules that are given as text. */
public final class Catalogue {
    /** Keeps the sums of degrees in a construction far from overflow, whatever the settings. */
    public static final int LARGEST_DEGREE = 1 << 24;

    /** With its number of cells, known before any is listed; infinity if it is infinite. */
    public record Built(Construction module, double cells) {}

    private final @Nullable SteenrodAlgebra algebra;
    private final int p;
    private final Reading reading;
    private final Function<Definition, Built> own;

    /** Without a Steenrod algebra there is only S, and what is built from it. */
    public Catalogue(Reading reading) {
        this(null, reading, definition -> {
            throw new InvalidInputException(
                    "'^' and 'D' need the coproduct of a Steenrod algebra. Over a presented algebra, named modules can be added and shifted.");
        });
    }

    /**
     * Over a Steenrod algebra.
     *
     * @param own builds a user's own module
     */
    public Catalogue(@Nullable SteenrodAlgebra algebra, Reading reading, Function<Definition, Built> own) {
        this.own = own;
        this.algebra = algebra;
        this.reading = reading;
        p = algebra == null ? 2 : algebra.p();
    }

    public ModuleExpression parse(String text, Field field) {
        return ModuleExpressionParser.parse(text, field, reading.budget().limits(), reading.scope());
    }

    /** The module, unless it is finite with more cells than a request may list. */
    public Built build(ModuleExpression expression, Origin origin) {
        Built built = measure(expression);
        if (Double.isFinite(built.cells())) {
            reading.admitGenerators(origin, "The module has " + (long) built.cells() + " cells", (long) built.cells());
        }
        return built;
    }

    /** The module, whatever its number of cells. */
    public Built measure(ModuleExpression expression) {
        Built built = construct(expression);
        int reach = Math.max(
                Math.abs(built.module().bottomDegree()),
                Math.abs(built.module().topDegree().orElse(0)));
        int limit = Math.min(reading.budget().limits().degree(), LARGEST_DEGREE);
        if (reach > limit) {
            throw new InvalidInputException(Names.quote(expression.text()) + " reaches degree ±" + reach
                    + "; the limit is " + limit + " (extant.limits.degree).");
        }
        return built;
    }

    private Built construct(ModuleExpression expression) {
        if (expression instanceof ModuleExpression.Shifted shifted) {
            Built inner = measure(shifted.module());
            return new Built(inner.module().shift(shifted.n()), inner.cells());
        } else if (expression instanceof ModuleExpression.DualOf dual) {
            Built inner = measure(dual.module());
            return new Built(inner.module().dual(), inner.cells());
        } else if (expression instanceof ModuleExpression.Sum sum) {
            Built left = measure(sum.left());
            Built right = measure(sum.right());
            return new Built(left.module().plus(right.module()), left.cells() + right.cells());
        } else if (expression instanceof ModuleExpression.Smash smash) {
            Built left = measure(smash.left());
            Built right = measure(smash.right());
            return new Built(left.module().tensor(right.module()), left.cells() * right.cells());
        } else if (expression instanceof ModuleExpression.Own named) {
            return own.apply(named.definition());
        } else if (expression.equals(ModuleExpression.Named.SPHERE)) {
            return new Built(Complexes.sphere(p), 1);
        } else if (expression instanceof ModuleExpression.AtVertex) {
            throw new InvalidInputException(Names.quote(expression.text())
                    + " is a module over a quiver only. A shift is written in square brackets, as in S[3].");
        } else if (algebra == null) {
            throw new InvalidInputException(
                    Names.quote(expression.text())
                            + " is a module over Steenrod algebras given by name. Over a presented algebra the only name is 'S', the ground field; give any other module by 'generators' and 'relations', or by 'basis' and 'actions'.");
        } else if (expression instanceof ModuleExpression.Space space) {
            return new Built(
                    ((NamedModule.Space) shape(space.family())).build().apply(algebra, space),
                    space.last().isPresent()
                            ? space.last().getAsInt() - space.first() + 1.0
                            : Double.POSITIVE_INFINITY);
        } else if (expression instanceof ModuleExpression.Quotient quotient) {
            return quotient(quotient, algebra);
        }
        Construction complex = ((NamedModule.Complex) shape(((ModuleExpression.Named) expression).name()))
                .at()
                .apply(p);
        return new Built(
                complex, complex.cellsThrough(complex.topDegree().orElseThrow()).size());
    }

    private Built quotient(ModuleExpression.Quotient quotient, SteenrodAlgebra over) {
        SteenrodAlgebra sub = quotient.by().at(p);
        if (quotient.of().isEmpty()) {
            return new Built(HopfQuotient.of(sub), Double.POSITIVE_INFINITY);
        }
        SteenrodAlgebra dividend = quotient.dividend(p);
        String name = quotient.of().orElseThrow().text();
        if (Math.pow(p, quotient.of().orElseThrow().n()) > LARGEST_DEGREE) {
            throw new InvalidInputException(name + " has operations of degree above " + LARGEST_DEGREE + ".");
        }
        if (!dividend.contains(sub)) {
            throw new InvalidInputException("There is no quotient " + Names.quote(quotient.text()) + ": " + name
                    + " does not contain " + quotient.by().text() + ".");
        }
        if (!dividend.contains(over)) {
            throw new InvalidInputException(Names.quote(quotient.text()) + " is a module over " + name
                    + " and its subalgebras only, and the job's 'algebra' is none of these.");
        }
        return new Built(BottomSubmodule.of(dividend, sub), BottomSubmodule.cells(dividend, sub));
    }

    private NamedModule.Shape shape(NamedModule name) {
        if (!name.existsAt(p)) {
            throw new InvalidInputException(
                    Names.quote(name.text) + " is not a module at p = " + p + ". The names there are "
                            + Stream.of(NamedModule.values())
                                    .filter(other -> other.existsAt(p))
                                    .map(other -> other.text)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return name.shape;
    }
}
