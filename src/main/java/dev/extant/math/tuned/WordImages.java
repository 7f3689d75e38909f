package dev.extant.math.tuned;

import dev.extant.math.algebra.Polynomial;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.tuned.basis.BasisWords;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.stream.IntStream;

/**
 * A map of algebras on basis words. It must take each letter to a letter or to zero, and keep their order, as the
 * inclusion of a subalgebra and the halving of exponents do. Then each word goes to a word, or to zero.
 */
final class WordImages {
    private record Key(BasisWords source, int degree) {}

    private final AlgebraMap map;
    private final BasisWords target;
    private final Account account;
    private final Memo<Integer, Integer> letters = new Memo<>();
    private final Memo<Key, int[]> tables = new Memo<>();

    WordImages(AlgebraMap map, BasisWords target, Account account) {
        this.map = map;
        this.target = target;
        this.account = account;
    }

    int divisor() {
        return map.divisor();
    }

    /** The index of the image of each word of a degree, or −1 for zero. */
    int[] of(BasisWords source, int degree) {
        return tables.get(new Key(source, degree), key -> {
            int count = source.count(degree);
            account.charge(100 + 4L * count);
            boolean same = map.equals(AlgebraMap.IDENTITY) && count == target.count(degree);
            return IntStream.range(0, count)
                    .map(word -> same ? word : image(degree, source.exponents(degree, word)))
                    .toArray();
        });
    }

    private int image(int degree, int[] exponents) {
        Int2IntMap moved = new Int2IntOpenHashMap();
        for (int letter = 0; letter < exponents.length; letter++) {
            if (exponents[letter] > 0) {
                moved.put((int) letters.get(letter, this::letter), exponents[letter]);
            }
        }
        return moved.containsKey(-1) ? -1 : target.index(degree / divisor(), moved::get);
    }

    private int letter(int letter) {
        Polynomial image = map.letters().apply(letter);
        return image.isZero() ? -1 : image.terms().get(0).word().letter(0);
    }
}
