package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.BottomSubmodule;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.HopfQuotient;
import dev.extant.math.steenrod.module.ProjectiveSpace;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the modules that are given as text. */
final class Catalogue {
    /** Keeps the sums of degrees in a construction far from overflow, whatever the settings. */
    static final int LARGEST_DEGREE = 1 << 24;

    /** A finite module within both bounds is canonically its table. They are part of the stored format. */
    private static final int TABLE_CELLS = 512;

    private static final int TABLE_SPAN = 64;

    /** With its number of cells, known before any is listed; infinity if it is infinite. */
    private record Built(Construction module, double cells) {}

    private final @Nullable SteenrodAlgebra algebra;
    private final int p;
    private final Reading reading;

    /** Without a Steenrod algebra there is only S, and what is built from it. */
    private Catalogue(@Nullable SteenrodAlgebra algebra, Reading reading) {
        this.algebra = algebra;
        this.reading = reading;
        p = algebra == null ? 2 : algebra.p();
    }

    static Definition evaluate(String text, String pointer, BaseAlgebra base) {
        Catalogue catalogue =
                new Catalogue(base instanceof SteenrodBase steenrod ? steenrod.algebra() : null, base.reading());
        return Reading.at(
                pointer,
                () -> catalogue.define(
                        ModuleExpressionParser.parse(
                                text, base.field(), base.reading().budget().limits()),
                        pointer,
                        base));
    }

    private Definition define(ModuleExpression expression, String pointer, BaseAlgebra base) {
        if (expression.text().equals("S")) {
            return base.groundField();
        }
        Built built = build(expression);
        Construction module = built.module();
        ModuleExpression unshifted =
                expression instanceof ModuleExpression.Shifted shifted ? shifted.module() : expression;
        if (unshifted instanceof ModuleExpression.Quotient quotient
                && quotient.dividend(p).equals(algebra)) {
            GradedNames generator = new GradedNames(List.of("x0"), List.of(module.bottomDegree()));
            List<String> relations = quotient.by().at(p).generators(Integer.MAX_VALUE).stream()
                    .map(operation -> operation.name() + " x0")
                    .toList();
            return base.presentation(Fields.open(CanonicalForm.presentation(generator, relations), pointer));
        }
        if (Double.isFinite(built.cells())) {
            reading.admitGenerators(pointer, "The module has " + (long) built.cells() + " cells", (long) built.cells());
        }
        if (!(base instanceof SteenrodBase steenrod)) {
            return base.table(
                    Fields.open(CanonicalForm.table(module.cellsThrough(LARGEST_DEGREE), List.of()), pointer));
        }
        boolean small = built.cells() <= TABLE_CELLS
                && module.topDegree().orElseThrow() - module.bottomDegree() <= TABLE_SPAN * (p - 1L);
        return small
                ? steenrod.define(TableModule.of(steenrod.algebra(), module))
                : steenrod.define(CanonicalForm.JSON.stringNode(expression.text()), module);
    }

    private Built build(ModuleExpression expression) {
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
            Built inner = build(shifted.module());
            return new Built(inner.module().shift(shifted.n()), inner.cells());
        } else if (expression instanceof ModuleExpression.DualOf dual) {
            Built inner = build(dual.module());
            return new Built(inner.module().dual(), inner.cells());
        } else if (expression instanceof ModuleExpression.Sum sum) {
            Built left = build(sum.left());
            Built right = build(sum.right());
            return new Built(left.module().plus(right.module()), left.cells() + right.cells());
        } else if (expression instanceof ModuleExpression.Smash smash) {
            Built left = build(smash.left());
            Built right = build(smash.right());
            return new Built(left.module().tensor(right.module()), left.cells() * right.cells());
        } else if (expression.text().equals("S")) {
            return new Built(Complexes.sphere(p), 1);
        } else if (algebra == null) {
            throw new InvalidInputException(
                    Names.quote(expression.text())
                            + " is a module over Steenrod algebras given by name. Over a presented algebra the only name is 'S', the ground field; give any other module by 'generators' and 'relations', or by 'basis' and 'actions'.");
        } else if (expression instanceof ModuleExpression.Space space) {
            return new Built(
                    space(space, algebra),
                    space.last().isPresent()
                            ? space.last().getAsInt() - space.first() + 1.0
                            : Double.POSITIVE_INFINITY);
        } else if (expression instanceof ModuleExpression.Quotient quotient) {
            return quotient(quotient, algebra);
        }
        return complex(expression.text());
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

    private Built complex(String name) {
        requirePrime(name, name.equals("Cp") || name.equals("Calpha") == (p != 2));
        long degree = switch (name) {
            case "Ceta" -> 2;
            case "Cnu" -> 4;
            case "Csigma" -> 8;
            case "Calpha" -> 2L * p - 2;
            default -> 1;
        };
        if (degree > LARGEST_DEGREE) {
            throw new InvalidInputException(
                    "Calpha reaches degree " + degree + "; the limit is " + LARGEST_DEGREE + ".");
        }
        return name.equals("Joker") ? new Built(Complexes.joker(), 5) : new Built(Complexes.cone(p, (int) degree), 2);
    }

    private Construction space(ModuleExpression.Space space, SteenrodAlgebra over) {
        requirePrime(space.family(), p == 2 || !space.family().endsWith("RP"));
        if (!space.family().equals("ClearedRP")) {
            return ProjectiveSpace.of(p, 1 << ModuleNames.SPACES.indexOf(space.family()), space.first(), space.last());
        }
        if (!SteenrodAlgebra.a(2, 2).contains(over)) {
            throw new InvalidInputException(
                    "ClearedRP, a projective space with 'clear_bottom', is a module over A(2) and its subalgebras only.");
        }
        return ProjectiveSpace.cleared(space.first(), space.last());
    }

    private void requirePrime(String name, boolean exists) {
        if (!exists) {
            throw new InvalidInputException(Names.quote(name) + " is not a module at p = " + p
                    + (p == 2
                            ? ". There the cones are C2, Ceta, Cnu and Csigma."
                            : ". At an odd prime the names are S, Cp, Calpha, CP and HP."));
        }
    }
}
