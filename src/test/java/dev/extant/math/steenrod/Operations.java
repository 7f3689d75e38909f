package dev.extant.math.steenrod;

/** Short names for Steenrod operations. */
public final class Operations {
    private Operations() {}

    public static SteenrodElement sq(int... exponents) {
        return power(2, exponents);
    }

    public static SteenrodElement power(int p, int... exponents) {
        return SteenrodElement.of(p, MilnorMonomial.of(0, exponents));
    }

    public static SteenrodElement q(int p, int k) {
        return SteenrodElement.of(p, p == 2 ? MilnorMonomial.single(k + 1, 1) : MilnorMonomial.of(1 << k));
    }
}
