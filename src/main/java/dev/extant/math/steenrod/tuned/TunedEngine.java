package dev.extant.math.steenrod.tuned;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.SteenrodModule;

/** The tuned engine, for any module over any sub-Hopf algebra of a Steenrod algebra. */
public final class TunedEngine implements Engine {
    public static final String NAME = "steenrod";

    private final Profile profile;
    private final SteenrodModule module;

    public TunedEngine(Profile profile, SteenrodModule module) {
        this.profile = profile;
        this.module = module;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String format() {
        return BlockFormat.NAME;
    }

    @Override
    public int bottomDegree() {
        return module.bottomDegree();
    }

    @Override
    public Resolver resume(StoredResolution stored) {
        return new TunedResolver(letters(), profile.isWhole(), module, stored);
    }

    @Override
    public Reader reader(StoredResolution stored, SteenrodBasis basis) {
        return new TunedReader(letters(), module, stored, basis);
    }

    /**
     * The letters in which the differentials are written. A module whose relations lie in B_m is induced from B_m, and
     * since the algebra is free over B_m, so is its minimal resolution.
     */
    private Letters letters() {
        Letters all = Letters.of(profile);
        if (module instanceof PresentedModule presented) {
            return all.first(presented.relations().stream()
                    .flatMap(relation -> relation.terms().stream())
                    .mapToInt(term -> all.spanning(term.operation()))
                    .max()
                    .orElse(0));
        }
        return all;
    }
}
