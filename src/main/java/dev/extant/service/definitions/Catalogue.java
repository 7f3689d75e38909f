package dev.extant.service.definitions;

import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;

/** Modules that are given as text. */
final class Catalogue {
    private Catalogue() {}

    static Definition evaluate(String expression, BaseAlgebra algebra) {
        if (expression.strip().equals("S")) {
            return algebra.groundField();
        }
        throw Problem.invalid(
                Definitions.MODULE,
                "Unknown module " + Names.quote(expression) + ". The only name is 'S', the ground field. Give any other"
                        + " module by 'generators' and 'relations', or by 'basis' and 'actions'.");
    }
}
