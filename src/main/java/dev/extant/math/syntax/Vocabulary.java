package dev.extant.math.syntax;

import java.util.List;

/** The names that an expression may use. This is all that differs between one algebra's syntax and another's. */
public interface Vocabulary {
    /** A letter of the algebra or a generator of the module, with its index among those. */
    record Symbol(String name, int degree, boolean generator, int index) {}

    /** A symbol, and where its spelling ends. */
    record Match(Symbol symbol, int end) {}

    /** Every symbol that is spelt from this index on, whatever follows it. */
    List<Match> matches(SourceText source, int start);

    /** The symbol that is spelt from this index on with a subscript in brackets, as x1 is in {@code x(1)}. */
    default List<Match> indexed(SourceText source, int start) {
        return List.of();
    }

    /** Tells a user who typed an unknown name which ones exist; a clause, as in "the names here are x, y". */
    String describe();
}
