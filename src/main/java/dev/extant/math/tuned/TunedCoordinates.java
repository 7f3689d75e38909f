package dev.extant.math.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.steenrod.ProductBasis;
import dev.extant.math.tuned.basis.BasisWords;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.schedule.Setting;
import dev.extant.math.tuned.schedule.TunedResolution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tuned engine's elements in the Milnor basis. Its words are a {@link ProductBasis}, numbered in another way. */
final class TunedCoordinates implements MilnorCoordinates<long[]> {
    private final TunedResolution resolution;
    private final ProductBasis basis;
    private final PackedField field;
    private final Sequence<Layout> layouts;

    /** By degree, the number in that basis of each word. */
    private final Sequence<int[]> numbers;

    TunedCoordinates(Setting setting, TunedResolution resolution, BinaryAlgebra algebra, Account account) {
        this.resolution = resolution;
        field = setting.letters.field();
        basis = new ProductBasis(
                algebra,
                IntStream.range(0, setting.letters.count())
                        .filter(letter -> setting.letters.degree(letter) <= algebra.top())
                        .mapToObj(setting.letters::monomial)
                        .toList());
        layouts = new Sequence<>(s -> new Layout(resolution.term(s).module(), 0, setting.subalgebras, account));
        BasisWords words = setting.subalgebras.tables().words();
        numbers = new Sequence<>(n -> IntStream.range(0, words.count(n))
                .map(word -> algebra.index(words.monomial(n, word)))
                .toArray());
    }

    @Override
    public List<long[][]> differentials(int s, int t) {
        return resolution.term(s).differentials(t, resolution.term(s - 1), field).stream()
                .map(element -> entries(layouts.get(s - 1), t, element))
                .toList();
    }

    private long[][] entries(Layout layout, int t, long[] element) {
        List<long[]> entries = new ArrayList<>();
        for (int born : layout.module().generatorDegrees()) {
            for (int shift = 0; born < t && shift < layout.module().generators(born); shift++) {
                int[] positions = layout.positions(t, born);
                int[] to = numbers.get(t - born);
                long[] words = field.zero(to.length);
                for (int word = 0; word < to.length; word++) {
                    field.add(words, to[word], field.get(element, positions[word] + shift));
                }
                entries.add(
                        PackedField.isZero(words, 0, words.length)
                                ? BinaryAlgebra.ZERO
                                : basis.toMilnor(t - born, words));
            }
        }
        return entries.toArray(long[][]::new);
    }

    @Override
    public long[] element(int s, int t, long[][] entries) {
        Layout layout = layouts.get(s);
        long[] element = field.zero(layout.module().size(t, 0));
        int generator = 0;
        for (int born : layout.module().generatorDegrees()) {
            for (int shift = 0; shift < layout.module().generators(born) && generator < entries.length; shift++) {
                long[] entry = entries[generator++];
                if (entry.length > 0) {
                    long[] words = basis.toWords(t - born, entry);
                    int[] positions = layout.positions(t, born);
                    int[] from = numbers.get(t - born);
                    for (int word = 0; word < from.length; word++) {
                        field.add(element, positions[word] + shift, field.get(words, from[word]));
                    }
                }
            }
        }
        return element;
    }
}
