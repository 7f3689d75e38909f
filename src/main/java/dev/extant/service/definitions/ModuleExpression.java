package dev.extant.service.definitions;

import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.Optional;
import java.util.OptionalInt;

/** A module of the catalogue, as a syntax tree. Its text is canonical, and so part of the stored format. */
sealed interface ModuleExpression {
    String text();

    record Named(String text) implements ModuleExpression {}

    record Space(String family, int first, OptionalInt last) implements ModuleExpression {
        @Override
        public String text() {
            return family + "(" + first + "," + (last.isPresent() ? String.valueOf(last.getAsInt()) : "inf") + ")";
        }
    }

    /** A(n) or E(n). */
    record Subalgebra(boolean exterior, int n) {
        String text() {
            return (exterior && n > 0 ? "E" : "A") + "(" + n + ")";
        }

        SteenrodAlgebra at(int p) {
            return exterior ? SteenrodAlgebra.e(p, n) : SteenrodAlgebra.a(p, n);
        }
    }

    /** B//C, where B is the whole algebra unless it is given. */
    record Quotient(Optional<Subalgebra> of, Subalgebra by) implements ModuleExpression {
        @Override
        public String text() {
            return of.map(Subalgebra::text).orElse("A") + "//" + by.text();
        }

        SteenrodAlgebra dividend(int p) {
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
