package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import dev.extant.math.tuned.step.CellPieces;
import dev.extant.math.tuned.step.Pieces;
import dev.extant.math.tuned.step.PresentedPieces;
import dev.extant.math.tuned.step.Term;
import java.util.function.IntFunction;

/** The algebra's tables and what is known of the module: all that does not depend on how far the resolution has got. */
public final class Setting {
    /** Tables and rows come in large parts. */
    private static final long MEMORY_STEP = 8 << 20;

    public final Letters letters;
    public final Workspace workspace;
    public final Subalgebras subalgebras;
    public final Vanishing vanishing;
    public final Pieces pieces;
    private final Support support;

    /**
     * Nothing is computed yet.
     *
     * @param whole whether the letters are those of the whole Steenrod algebra
     * @param perturbs whether the resolution's format lets it work modulo a subalgebra whose Tor is not zero
     */
    public Setting(Letters letters, boolean whole, boolean perturbs, SteenrodModule module) {
        this.letters = letters;
        workspace = new Workspace(MEMORY_STEP);
        subalgebras = new Subalgebras(new LetterTables(letters, workspace), workspace);
        if (module instanceof PresentedModule presented) {
            pieces = new PresentedPieces(presented, subalgebras, workspace);
            support = Support.ofPresentation(presented, pieces, letters);
        } else {
            pieces = new CellPieces((CellModule) module, letters, workspace);
            support = Support.of(pieces, letters, whole);
        }
        vanishing = new Vanishing(letters, pieces, perturbs, workspace);
    }

    /** Goes on from what is stored, whose differentials are charged to the account as they are read. */
    TunedResolution open(StoredResolution stored, Account account) {
        return open(stored, letters, account);
    }

    /** The same for one that is written in the first letters alone. Unless those are all, it must not be extended. */
    public TunedResolution open(StoredResolution stored, Letters written, Account account) {
        Frontier start = stored.frontier();
        IntFunction<Term> terms = s -> {
            int[] degrees = s < start.degrees().size() ? stored.degrees(s) : new int[0];
            FreeBasis basis = FreeBasis.on(letters, start.bottom() + s, degrees);
            FreeBasis narrow =
                    written.count() == letters.count() ? basis : FreeBasis.on(written, basis.bottom(), degrees);
            return new Term(basis, narrow, start.reached(s), () -> stored.blocks(s), account);
        };
        return new TunedResolution(subalgebras, pieces, support, vanishing, terms, workspace);
    }
}
