package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Proves bidegrees over Q empty by resolving modulo a prime, so that fractions are computed only up to the last
 * generator.
 *
 * <p>Read the presentations over Z_(p). Where Γ and M are free, so is the bar complex, and its homology modulo p is at
 * least that over Q. Γ is free in degree n if it is in lower degrees and every syzygy of its relations lifts from F_p;
 * that holds if n has no relation and no Tor_3(K, K) modulo p. Otherwise the two dimensions are compared. The same goes
 * for M, with Tor_2(K, M). An unlucky prime proves nothing from there on, and costs time alone.
 */
final class ModularShadow implements MinimalResolution.Vanishing {
    static final int PRIME = 65521;

    private final MinimalResolution exact;
    private final QuotientAlgebra algebra;
    private final MinimalResolution ofModule;
    private final MinimalResolution ofField;
    private final int bottom;
    private int algebraFreeThrough;
    private int moduleFreeThrough;
    private boolean unlucky;

    private record NothingStored(Frontier frontier) implements StoredResolution {

        @Override
        public List<GeneratorBlock> blocks(int s) {
            return List.of();
        }
    }

    ModularShadow(MinimalResolution exact) {
        this.exact = exact;
        this.bottom = exact.bottom();
        this.algebra = new QuotientAlgebra(
                new Field(PRIME), exact.algebra().order(), exact.algebra().workspace());
        this.ofModule = new MinimalResolution(algebra, new NothingStored(Frontier.empty(bottom)));
        this.ofField = new MinimalResolution(algebra, new NothingStored(Frontier.empty(0)));
        this.moduleFreeThrough = bottom - 1;
        algebra.workspace().onTrim(algebra::trim);
    }

    void present(AlgebraPresentation presentation, ModulePresentation module, int maxDegree) {
        Stream<BigFraction> coefficients = Stream.concat(
                presentation.relations().stream()
                        .flatMap(r -> r.terms().stream())
                        .map(Polynomial.Term::coefficient),
                module.relations().stream().flatMap(r -> r.terms().stream()).map(ModuleElement.Term::coefficient));
        unlucky |= !coefficients.allMatch(ModularShadow::isUnit);
        if (!unlucky) {
            algebra.present(presentation, maxDegree - bottom);
            ofModule.present(module, presentation.letters(), maxDegree);
            ofField.present(
                    ModulePresentation.simples(
                            presentation.letters(),
                            presentation.quiver(),
                            Collections.nCopies(presentation.quiver().size(), ModulePresentation.UNIT)),
                    presentation.letters(),
                    maxDegree - bottom);
        }
    }

    /** Goes ahead of the exact resolution, in the order that costs least. */
    void resolveDegree(int t, Region region) {
        if (!unlucky) {
            ofModule.resolveDegree(t, region, UNKNOWN, MinimalResolution.Listener.NONE);
        }
    }

    @Override
    public boolean isProved(int s, int t) {
        if (unlucky || ofModule.generatorsIn(s, t) > 0) {
            return false;
        }
        // The bar complex in filtrations s − 1 to s + 1 and degree t holds no higher degrees than these.
        while (!unlucky && algebraFreeThrough < t - bottom - (s - 2)) {
            unlucky = !isAlgebraFree(++algebraFreeThrough);
        }
        while (!unlucky && moduleFreeThrough < t - (s - 1)) {
            unlucky = !isModuleFree(++moduleFreeThrough);
        }
        return !unlucky;
    }

    private boolean isAlgebraFree(int n) {
        MinimalResolution field = ofModule.isGroundField() && ofModule.module(0).rank() == 1 ? ofModule : ofField;
        return (!algebra.hasRelationOfDegree(n) && field.generatorsIn(3, field.bottom() + n) == 0)
                || algebra.dimension(n).equals(exact.algebra().dimension(n));
    }

    private boolean isModuleFree(int t) {
        if (ofModule.isGroundField()
                || (!ofModule.cover().hasRelationOfDegree(t) && ofModule.generatorsIn(2, t) == 0)) {
            return true;
        }
        ofModule.generatorsIn(1, t);
        return ofModule.moduleDimension(t).equals(exact.moduleDimension(t));
    }

    private static boolean isUnit(BigFraction value) {
        return value.getNumerator()
                        .multiply(value.getDenominator())
                        .mod(BigInteger.valueOf(PRIME))
                        .signum()
                != 0;
    }
}
