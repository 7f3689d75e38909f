package dev.extant.math.groebner.module;

import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import java.util.Arrays;
import java.util.List;

/** Makes and evaluates the {@link Pair}s of one map, on any thread. */
final class Pairs {
    private static final int PAIR_BYTES = 112;

    private final FreeModule source;
    private final FreeModule target;
    private final Arithmetic arithmetic;
    private final Workspace workspace;
    private final Account cache;
    /** The first generator of the target that heads keep. It is set once, and then at most back to 0. */
    private int floor;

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

    /** For a division of heads. */
    Pair remainder(Pair dividend, Arithmetic.Division division, List<Pair> divisors) {
        workspace.charge(PAIR_BYTES
                + division.remainder().bytes()
                + division.multipliers().bytes()
                + 4L * divisors.size());
        Pair remainder = new Pair.Remainder(dividend, division.multipliers(), divisors.toArray(new Pair[0]));
        if (floor == 0) {
            remainder.image = division.remainder();
        } else {
            remainder.head = division.remainder();
        }
        return remainder;
    }

    int floor() {
        return floor;
    }

    /** While no other thread is at work. */
    void setFloor(int generator) {
        floor = generator;
    }

    Row head(Pair pair) {
        Row known = floor == 0 ? image(pair) : pair.head;
        return known != null ? known : findHead(pair);
    }

    private Row findHead(Pair pair) {
        Row head = pair instanceof Pair.Multiple multiple
                ? target.multiply(multiple.letter, head(multiple.factor), multiple.factor.degree)
                : arithmetic.from(target.layout(pair.degree).start(floor), image(pair));
        pair.head = held(pair, head);
        return head;
    }

    Row image(Pair pair) {
        Row known = pair.image;
        return known != null ? known : findImage(pair);
    }

    private Row findImage(Pair pair) {
        Row image;
        if (pair instanceof Pair.Remainder remainder) {
            Row[] rows = Arrays.stream(remainder.divisors).map(this::image).toArray(Row[]::new);
            image = arithmetic.combine(image(remainder.dividend), remainder.multipliers, rows, null);
        } else {
            Pair factor = ((Pair.Multiple) pair).factor;
            image = target.multiply(pair.letter, image(factor), factor.degree);
        }
        pair.image = held(pair, image);
        return image;
    }

    /** Counts a row of a pair. Only those of multiples are ever dropped. */
    private Row held(Pair pair, Row row) {
        if (pair instanceof Pair.Multiple) {
            cache.charge(row.bytes());
        } else {
            workspace.charge(row.bytes());
        }
        return row;
    }

    Row preimage(Pair pair) {
        Row known = pair.preimage;
        return known != null ? known : findPreimage(pair);
    }

    private Row findPreimage(Pair pair) {
        Row preimage;
        if (pair instanceof Pair.Multiple multiple) {
            preimage = source.multiply(multiple.letter, preimage(multiple.factor), multiple.factor.degree);

        } else {
            preimage = pair instanceof Pair.Remainder remainder
                    ? preimage(preimage(remainder.dividend), remainder.multipliers, remainder.divisors)
                    : source.generator(pair.generator);
        }
        pair.preimage = held(pair, preimage);
        return preimage;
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
            multiple.head = null;
            multiple.preimage = null;
            forgetMultiples(multiple);
        });
    }
}
