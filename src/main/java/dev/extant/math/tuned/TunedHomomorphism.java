package dev.extant.math.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.BasisWords;
import dev.extant.math.tuned.basis.FreeAction;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.schedule.Setting;
import dev.extant.math.tuned.step.Evaluation;
import dev.extant.math.tuned.step.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A map out of a term of a stored resolution. It works on the free module on just those generators that it need not
 * kill, moved down to the degrees of their images, so a map that starts high in the resolution is as cheap as a low one.
 */
final class TunedHomomorphism implements Lifter.Homomorphism<long[]> {
    private final StoredTerms source;
    private final int s;
    private final int shift;
    private final Layout target;
    private final Supplier<Layout> own;
    private final BasisWords words;
    private final PackedField field;
    private final Workspace workspace;
    private final Account account;
    private final Layout part;
    private final Evaluation evaluation;

    /** @param own the layout of the elements given to {@link #on}, which may have more letters than the stored ones */
    TunedHomomorphism(
            Setting setting,
            StoredTerms source,
            int s,
            int shift,
            int top,
            Layout target,
            Supplier<Layout> own,
            IntFunction<List<long[]>> images) {
        this.own = own;
        this.source = source;
        this.s = s;
        this.shift = shift;
        this.target = target;
        words = setting.subalgebras.tables().words();
        workspace = setting.workspace;
        field = setting.letters.field();
        account = new Account(workspace);
        FreeBasis whole = source.layout(s).module();
        FreeBasis kept = new FreeBasis(setting.letters, target.module().bottom());
        for (int born : whole.generatorDegrees()) {
            if (born - shift >= kept.bottom() && born - shift <= top) {
                kept.addGenerators(born - shift, whole.generators(born));
            }
        }
        part = new Layout(kept, 0, setting.subalgebras, account);
        Rows rows = new Rows(
                kept,
                setting.letters,
                target.cut(),
                t -> images.apply(t).stream().map(image -> target.pad(t, image)).toArray(long[][]::new),
                new FreeAction(target, setting.subalgebras.tables(), workspace),
                account);
        evaluation = new Evaluation(kept, target, rows, setting.subalgebras);
    }

    @Override
    public List<long[]> onDifferentials(int t) {
        return apply(source.layout(s), t, source.differentials(s + 1, t));
    }

    @Override
    public List<long[]> on(int t, List<long[]> elements) {
        return apply(own.get(), t, elements);
    }

    private List<long[]> apply(Layout layout, int t, List<long[]> elements) {
        List<long[]> images = new ArrayList<>();
        while (images.size() < elements.size()) {
            workspace.checkpoint();
            long[][] batch = elements.stream()
                    .skip(images.size())
                    .limit(Evaluation.BATCH)
                    .map(element -> restrict(layout, t, element))
                    .toArray(long[][]::new);
            for (long[] image : evaluation.apply(t - shift, 0, batch)) {
                images.add(target.unpad(t - shift, image));
            }
        }
        return images;
    }

    /** The components on the generators that are kept. */
    private long[] restrict(Layout layout, int t, long[] element) {
        long[] result = part.zero(t - shift);
        for (int born : part.module().generatorDegrees()) {
            if (born > t - shift) {
                break;
            }
            int[] from = layout.positions(t, born + shift);
            int[] to = part.positions(t - shift, born);
            int count = part.module().generators(born);
            for (int word = 0; word < from.length; word++) {
                field.addEntries(
                        result,
                        to[from.length == to.length ? word : widen(layout, t - shift - born, word)],
                        element,
                        from[word],
                        count);
            }
        }
        return result;
    }

    /** The index among all words of one that is numbered among those in the source's letters alone. */
    private int widen(Layout layout, int degree, int word) {
        return words.index(degree, layout.basisWords().monomial(degree, word));
    }

    @Override
    public void close() {
        account.close();
    }
}
