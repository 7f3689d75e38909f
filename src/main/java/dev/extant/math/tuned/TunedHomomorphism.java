package dev.extant.math.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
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
    private final WordImages words;
    private final PackedField field;
    private final Workspace workspace;
    private final Account account;
    private final Layout part;
    private final Evaluation evaluation;

    /** @param own the layout of the elements given to {@link #on}, which may have more letters than the stored ones */
    TunedHomomorphism(
            Setting setting,
            StoredTerms source,
            WordImages words,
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
        this.words = words;
        workspace = setting.workspace;
        field = setting.letters.field();
        account = new Account(workspace);
        FreeBasis whole = source.layout(s).module();
        FreeBasis kept = new FreeBasis(setting.letters, target.module().bottom());
        for (int born : whole.generatorDegrees()) {
            if (lands(born) && lowered(born) >= kept.bottom() && lowered(born) <= top) {
                kept.addGenerators(lowered(born), whole.generators(born));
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
        evaluation = new Evaluation(kept, target, rows, true, setting.subalgebras);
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
                    .limit(evaluation.batch(lowered(t), elements.size()))
                    .map(element -> restrict(layout, t, element))
                    .toArray(long[][]::new);
            for (long[] image : evaluation.apply(lowered(t), 0, batch)) {
                images.add(target.unpad(lowered(t), image));
            }
        }
        return images;
    }

    /** The components on the generators that are kept, with the algebra's map applied to their words. */
    private long[] restrict(Layout layout, int t, long[] element) {
        long[] result = part.zero(lowered(t));
        for (int image : part.module().generatorDegrees()) {
            int born = words.divisor() * image + shift;
            if (born > t) {
                break;
            }
            int[] from = layout.positions(t, born);
            int[] to = part.positions(lowered(t), image);
            int[] moved = words.of(layout.basisWords(), t - born);
            int count = part.module().generators(image);
            for (int word = 0; word < from.length; word++) {
                if (moved[word] >= 0) {
                    field.addEntries(result, to[moved[word]], element, from[word], count);
                }
            }
        }
        return result;
    }

    private boolean lands(int t) {
        return (t - shift) % words.divisor() == 0;
    }

    private int lowered(int t) {
        return (t - shift) / words.divisor();
    }

    @Override
    public void close() {
        account.close();
    }
}
