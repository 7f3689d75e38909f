package dev.extant.service.definitions;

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

    /** A//A(n) or A//E(n). */
    record Quotient(boolean exterior, int n) implements ModuleExpression {
        @Override
        public String text() {
            return "A//" + (exterior && n > 0 ? "E" : "A") + "(" + n + ")";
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
