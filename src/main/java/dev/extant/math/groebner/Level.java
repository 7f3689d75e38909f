package dev.extant.math.groebner;

import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MapBasis;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** P_s and d_s, for s ≥ 1. Its Gröbner basis lags behind its generators until some step needs it. */
final class Level {
    final FreeModule module;
    private final int s;
    private final FreeModule target;
    private final MapBasis basis;
    private final Workspace workspace;
    private final StoredResolution stored;
    private final int storedThrough;
    private @Nullable Deque<GeneratorBlock> unread;
    private @Nullable Level above;
    /** All generators are known through this degree. */
    private int known;

    Level(int s, FreeModule target, int bottom, StoredResolution stored) {
        this.s = s;
        this.target = target;
        this.stored = stored;
        this.workspace = target.algebra().workspace();
        this.module = new FreeModule(target.algebra());
        this.basis = new MapBasis(module, target, bottom + s - 1);
        this.storedThrough = stored.frontier().reached(s);
        this.known = storedThrough;
        if (storedThrough >= bottom + s) {
            stored.counts(s).forEach(module::addGenerators);
        }
    }

    void placeBelow(Level next) {
        above = next;
        basis.knowSyzygiesFrom(next.basis);
    }

    int known() {
        return known;
    }

    /** The basis, complete through a degree t ≤ known + 1. */
    MapBasis basisThrough(int t) {

        while (basis.degree() < t) {
            int next = basis.degree() + 1;
            // The level above goes first where it can: each lead that it finds spares a reduction to zero here.
            if (above != null && above.known >= next - 1) {
                above.basisThrough(next);
            }
            workspace.trim();
            basis.advance();
            if (next <= storedThrough && module.generatorsIn(next) > 0) {
                readStored(next);
            }
        }
        return basis;
    }

    /** Records all generators of degree t, and that there are none between the known ones and those. */
    void add(int t, List<Row> differentials) {
        if (!differentials.isEmpty()) {
            basisThrough(t);
            module.addGenerators(t, differentials.size());
            basis.addGenerators(differentials);
        }
        known = t;
    }

    void trim() {
        basis.trim();
    }

    private void readStored(int t) {
        if (unread == null) {
            unread = new ArrayDeque<>(stored.blocks(s));
            workspace.charge(unread.stream()
                    .mapToLong(block -> block.differentials().length)
                    .sum());
        }
        target.reach(t);
        while (!unread.isEmpty() && unread.getFirst().t() == t) {
            GeneratorBlock block = unread.removeFirst();
            long decoded = 48L * block.differentials().length;
            workspace.charge(decoded);
            basis.addGenerators(
                    target.rows(BlockReader.read(block, target.algebra().field()), t));
            workspace.release(decoded + block.differentials().length);
        }
    }
}
