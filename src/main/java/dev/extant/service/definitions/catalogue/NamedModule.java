package dev.extant.service.definitions.catalogue;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.ProjectiveSpace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** The modules that have a name. The parser, its suggestions and the public listing all come from this table. */
public enum NamedModule {
    SPHERE("S S0 k K Fp", Primes.ALL, "The sphere: the ground field", new Complex(Complexes::sphere)),
    C2("C2", Primes.TWO, "The mod 2 Moore spectrum", cone(p -> 1)),
    C_ETA("Ceta Cη", Primes.TWO, "The cone on η", cone(p -> 2)),
    C_NU("Cnu Cν", Primes.TWO, "The cone on ν", cone(p -> 4)),
    C_SIGMA("Csigma Cσ", Primes.TWO, "The cone on σ", cone(p -> 8)),
    JOKER("Joker", Primes.TWO, "The Joker, on which Sq4 is zero", new Complex(p -> Complexes.joker())),
    CP_MOORE("Cp", Primes.ODD, "The mod p Moore spectrum", cone(p -> 1)),
    C_ALPHA("Calpha Cα Cα1 Calpha1", Primes.ODD, "The cone on α1, at an odd prime", cone(p -> 2L * p - 2)),
    RP(
            "RP",
            Primes.TWO,
            "RP(a,b): real projective space on the cells x^a to x^b; a may be negative, and b may be inf",
            projective(1)),
    CP("CP", Primes.ALL, "CP(a,b): complex projective space, at any prime", projective(2)),
    HP("HP", Primes.ALL, "HP(a,b): quaternionic projective space, at any prime", projective(4)),
    CLEARED_RP(
            "ClearedRP",
            Primes.TWO,
            "ClearedRP(a,b): RP(a,b) modulo what A(2) reaches from the cells below a",
            new Space("A(2)", "(-16,-1)", NamedModule::cleared)),
    HZ("HZ", Primes.ALL, "The integral Eilenberg–Mac Lane spectrum: A//A(0)", quotient(false, 0)),
    KO("ko bo", Primes.TWO, "Connective real K-theory: A//A(1)", quotient(false, 1)),
    KU("ku bu", Primes.TWO, "Connective complex K-theory: A//E(1)", quotient(true, 1)),
    TMF("tmf", Primes.TWO, "Topological modular forms: A//A(2)", quotient(false, 2));

    enum Primes {
        ALL,
        TWO,
        ODD
    }

    sealed interface Shape {}

    /** A finite module for each prime. */
    record Complex(IntFunction<Construction> at) implements Shape {}

    /** A module for each range of cells, with an algebra and a range to show it by. */
    record Space(String algebra, String cells, BiFunction<SteenrodAlgebra, ModuleExpression.Space, Construction> build)
            implements Shape {}

    /** Another name for an expression. */
    record Alias(ModuleExpression meaning) implements Shape {}

    /** The canonical spelling. */
    final String text;

    final String description;
    final Primes primes;

    @SuppressWarnings("ImmutableEnumChecker") // A record of functions without state.
    final Shape shape;

    private final String spellings;

    NamedModule(String spellings, Primes primes, String description, Shape shape) {
        text = spellings.split(" ", -1)[0];
        this.spellings = spellings;
        this.primes = primes;
        this.description = description;
        this.shape = shape;
    }

    /** The module with this name in plain letters, at whichever primes it exists. */
    static Optional<NamedModule> of(String name) {
        return Stream.of(values())
                .filter(module -> List.of(module.spellings.split(" ", -1)).contains(name))
                .findFirst();
    }

    boolean existsAt(int p) {
        return primes == Primes.ALL || (primes == Primes.TWO) == (p == 2);
    }

    private static Shape cone(IntToLongFunction degree) {
        return new Complex(p -> {
            long top = degree.applyAsLong(p);
            if (top > Catalogue.LARGEST_DEGREE) {
                throw new InvalidInputException(
                        "The cone reaches degree " + top + "; the limit is " + Catalogue.LARGEST_DEGREE + ".");
            }
            return Complexes.cone(p, (int) top);
        });
    }

    private static Shape projective(int cellDegree) {
        return new Space(
                "A", "(1,inf)", (over, space) -> ProjectiveSpace.of(over.p(), cellDegree, space.first(), space.last()));
    }

    private static Construction cleared(SteenrodAlgebra over, ModuleExpression.Space space) {
        if (!SteenrodAlgebra.a(2, 2).contains(over)) {
            throw new InvalidInputException(
                    "ClearedRP, a projective space with 'clear_bottom', is a module over A(2) and its subalgebras only.");
        }
        return ProjectiveSpace.cleared(space.first(), space.last());
    }

    private static Shape quotient(boolean exterior, int n) {
        return new Alias(new ModuleExpression.Quotient(Optional.empty(), new ModuleExpression.Subalgebra(exterior, n)));
    }
}
