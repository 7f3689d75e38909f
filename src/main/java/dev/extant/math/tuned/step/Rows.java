package dev.extant.math.tuned.step;

import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.tuned.basis.Action;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Letters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The rows of a module map: its values on the basis elements r·g of a free module, for the words r with no letter of a
 * subalgebra B_c, whose c is the cut. Each is a letter times a row of lower degree. Callers must not change them.
 */
public final class Rows {
    private final FreeBasis source;
    private final Letters letters;
    private final int cut;
    private final IntFunction<long[][]> images;
    private final Action action;
    private final Account account;
    private final Sequence<long[][]> decomposables = new Sequence<>(this::multiply);
    private final Sequence<long[][]> all = new Sequence<>(this::withGenerators);

    /** Takes the images of the generators of each degree. */
    public Rows(
            FreeBasis source, Letters letters, int cut, IntFunction<long[][]> images, Action action, Account account) {
        this.source = source;
        this.letters = letters;
        this.cut = cut;
        this.images = images;
        this.action = action;
        this.account = account;
    }

    /** The rows of degree t from lower generators. */
    long[][] decomposables(int t) {
        return decomposables.get(t);
    }

    private long[][] multiply(int t) {
        int size = source.decomposables(t, cut);
        account.charge(size == 0 ? 100 : size * action.bytes(t));
        List<Action.Factors> factors = new ArrayList<>();
        for (int letter = cut; source.decomposables(t, letter) > 0; letter++) {
            int count = source.startingWith(t, letter);
            if (count > 0) {
                factors.add(0, new Action.Factors(letter, Arrays.copyOf(all(t - letters.degree(letter)), count)));
            }
        }
        return action.multiply(t, factors);
    }

    /** The rows of degree t, its generators first. */
    long[][] all(int t) {
        // The generators of this degree may be yet to come.
        return source.generators(t) == 0 ? decomposables(t) : all.get(t);
    }

    private long[][] withGenerators(int t) {
        long[][] older = decomposables(t);
        int count = source.generators(t);

        account.charge(count * action.bytes(t));
        long[][] rows = Arrays.copyOf(images.apply(t), count + older.length);
        System.arraycopy(older, 0, rows, count, older.length);
        return rows;
    }

    static long[][] copy(long[][] rows) {
        return Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
    }
}
