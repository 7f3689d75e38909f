package dev.extant.service.definitions.catalogue;

import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.service.definitions.Definition;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A module of the catalogue, as a syntax tree. Its text is canonical, and so part of the stored format. */
public sealed interface ModuleExpression {

    String text();

    record Named(NamedModule name) implements ModuleExpression {
        public static final ModuleExpression SPHERE = new Named(NamedModule.SPHERE);

        @Override
        public String text() {
            return name.text;
        }
    }

    /** A user's own module. They are called M1, M2, … in the order in which they first occur. */
    record Own(String text, Definition definition) implements ModuleExpression {}

    /** The simple module at a vertex of a quiver, or its projective cover. */
    record AtVertex(boolean projective, String vertex) implements ModuleExpression {
        @Override
        public String text() {
            return (projective ? "P(" : "S(") + vertex + ")";
        }
    }

    /** The modules from which this one is made directly. */
    default List<ModuleExpression> parts() {
        if (this instanceof Sum sum) {
            return List.of(sum.left(), sum.right());
        } else if (this instanceof Smash smash) {
            return List.of(smash.left(), smash.right());
        }
        return this instanceof Shifted shifted
                ? List.of(shifted.module())
                : this instanceof DualOf dual ? List.of(dual.module()) : List.of();
    }

    /** From left to right. */
    default Stream<Own> owns() {
        return this instanceof Own own ? Stream.of(own) : parts().stream().flatMap(ModuleExpression::owns);
    }

    /** As a sum of shifts of modules that are neither. */
    default Stream<Shifted> summands() {
        if (this instanceof Shifted shifted) {
            return shifted.module()
                    .summands()
                    .map(inner -> new Shifted(inner.module(), Math.addExact(inner.n(), shifted.n())));
        }
        return this instanceof Sum
                ? parts().stream().flatMap(ModuleExpression::summands)
                : Stream.of(new Shifted(this, 0));
    }

    record Space(NamedModule family, int first, OptionalInt last) implements ModuleExpression {
        @Override
        public String text() {
            return family.text + "(" + first + "," + (last.isPresent() ? String.valueOf(last.getAsInt()) : "inf") + ")";
        }
    }

    /** A(n) or E(n). */
    record Subalgebra(boolean exterior, int n) {
        /** Bounds n, and the heights of a profile. Operations past it have degrees that no int holds. */
        public static final int BOUND = 28;

        String text() {
            return (exterior && n > 0 ? "E" : "A") + "(" + n + ")";
        }

        public SteenrodAlgebra at(int p) {
            return exterior ? SteenrodAlgebra.e(p, n) : SteenrodAlgebra.a(p, n);
        }
    }

    /** B//C, where B is the whole algebra unless it is given. */
    record Quotient(Optional<Subalgebra> of, Subalgebra by) implements ModuleExpression {
        @Override
        public String text() {
            return of.map(Subalgebra::text).orElse("A") + "//" + by.text();
        }

        public SteenrodAlgebra dividend(int p) {
            return of.map(algebra -> algebra.at(p)).orElseGet(() -> SteenrodAlgebra.whole(p));
        }
    }

    record Shifted(ModuleExpression module, int n) implements ModuleExpression {
        @Override
        public String text() {
            return factor(module) + "[" + n + "]";
        }
    }

    record Sum(ModuleExpression left, ModuleExpression right) implements ModuleExpression {
        @Override
        public String text() {
            return left.text() + " + " + right.text();
        }
    }

    record Smash(ModuleExpression left, ModuleExpression right) implements ModuleExpression {
        @Override
        public String text() {
            return (left instanceof Smash ? left.text() : factor(left)) + " ^ " + factor(right);
        }
    }

    record DualOf(ModuleExpression module) implements ModuleExpression {
        @Override
        public String text() {
            return "D(" + module.text() + ")";
        }
    }

    private static String factor(ModuleExpression module) {
        return module instanceof Sum || module instanceof Smash ? "(" + module.text() + ")" : module.text();
    }
}
