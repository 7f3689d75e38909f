package dev.extant.math.ext.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.resolution.Lifter;
import java.util.List;

/** The module N into which maps go, with the lifter into its resolution. That must reach filtration 1 where N is used. */
public record Target<E>(Lifter<E> lifter, ModuleView module, List<ModuleElement> augmentation) {
    /** An element of N of degree t as a short sum of words, which is empty exactly if the element is zero. */
    public ModuleElement reduce(int t, ModuleElement element) {
        if (element.isZero()) {
            return element;
        }
        E cover = lifter.cover(t, List.of(element)).get(0);
        return lifter.isBoundary(t, cover)
                ? ModuleElement.ZERO
                : lifter.terms(0, t, cover).substitute(augmentation::get, lifter.field());
    }
}
