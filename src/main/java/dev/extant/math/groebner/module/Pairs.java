package dev.extant.math.groebner.module;

import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import java.util.List;
import java.util.Objects;

/** Makes and evaluates the {@link Pair}s of one map, on any thread. */
final class Pairs {
    private static final int PAIR_BYTES = 112;

    private final FreeModule source;
    private final FreeModule target;
    private final Arithmetic arithmetic;
    private final Workspace workspace;
    private final Account cache;

    Pairs(FreeModule source, FreeModule target) {
        this.source = source;
        this.target = target;
        this.arithmetic = source.algebra().arithmetic();
        this.workspace = source.algebra().workspace();
        this.cache = new Account(workspace);
    }

    Pair generator(int index, Row image) {
        workspace.charge(PAIR_BYTES + image.bytes());
        return new Pair.Generator(index, source.degree(index), image);
    }

    /** (the first {@code length} letters of the word)·pair. Equal multiples are one object. */
    Pair multiple(int[] word, int length, Pair pair) {
        Pair product = pair;
        for (int i = length - 1; i >= 0; i--) {
            product = multiple(word[i], product);
        }
        return product;
    }

    /** Threads that race may each make the multiple, which costs time alone. */
    private Pair multiple(int letter, Pair factor) {
        Pair known = factor.child(letter);
        if (known != null) {
            return known;
        }
        workspace.charge(PAIR_BYTES + Branch.CHILD_BYTES);
        return factor.adopt(new Pair.Multiple(
                letter, factor, factor.degree + source.algebra().letterDegree(letter)));
    }

    Pair remainder(Pair dividend, Arithmetic.Division division, List<Pair> divisors) {
        workspace.charge(PAIR_BYTES
                + division.remainder().bytes()
                + division.multipliers().bytes()
                + 4L * divisors.size());
        return new Pair.Remainder(
                dividend, division.multipliers(), divisors.toArray(new Pair[0]), division.remainder());
    }

    Row image(Pair pair) {
        Row image = pair.image;
        if (image == null) {
            Pair.Multiple multiple = (Pair.Multiple) pair;
            image = target.multiply(multiple.letter, image(multiple.factor), multiple.factor.degree);
            cache.charge(image.bytes());
            pair.image = image;
        }
        return image;
    }

    Row preimage(Pair pair) {
        Row preimage = pair.preimage;
        if (preimage == null) {
            if (pair instanceof Pair.Multiple multiple) {
                preimage = source.multiply(multiple.letter, preimage(multiple.factor), multiple.factor.degree);
                cache.charge(preimage.bytes());
            } else {
                preimage = pair instanceof Pair.Remainder remainder
                        ? preimage(preimage(remainder.dividend), remainder.multipliers, remainder.divisors)
                        : source.generator(pair.generator);
                workspace.charge(preimage.bytes());
            }
            pair.preimage = preimage;
        }
        return Objects.requireNonNull(preimage);
    }

    /** base + Σ multiplier·(the divisor's preimage). */
    Row preimage(Row base, Row multipliers, Pair[] divisors) {
        Row[] rows = new Row[divisors.length];
        for (int i = divisors.length - 1; i >= 0; i--) {
            rows[i] = preimage(divisors[i]);
        }
        return arithmetic.combine(base, multipliers, rows, null);
    }

    /** Drops the rows of all multiples of these pairs. */
    void trim(List<Pair> roots) {
        if (!cache.isEmpty()) {
            roots.forEach(Pairs::forgetMultiples);
            cache.releaseAll();
        }
    }

    private static void forgetMultiples(Pair pair) {
        pair.forEachChild(multiple -> {
            multiple.image = null;
            multiple.preimage = null;
            forgetMultiples(multiple);
        });
    }
}
