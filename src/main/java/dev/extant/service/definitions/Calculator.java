package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.json.Texts;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Works with the elements of a definition's algebra and module, in the notation that users write. */
public interface Calculator {
    /** The general engine's view of the definition. */
    Presentations presentations();

    /**
     * Reads the elements now, and reduces them later. They are elements of the module, or of the algebra
     * if {@code ofAlgebra}.
     */
    Function<Run, List<String>> normalForms(Texts elements, boolean ofAlgebra, SteenrodBasis basis);

    /**
     * Reads the relations of the module's presentation now, as they were written, and later gives them in the letters of
     * {@link #presentations}. Those above the degree that is then asked for may be given as zero.
     */
    IntFunction<List<ModuleElement>> vectors(Texts relations);

    /** The generators of the module's presentation. */
    GradedNames generators();

    /** For an element in the letters of {@link #presentations}. */
    String print(ModuleElement element, IntFunction<String> generatorNames, SteenrodBasis basis);

    /** The module as a finite one, for the named engine's letters; empty unless it is seen to be finite. */
    Optional<Representation> representation(String engine);

    /** The module in the named engine's letters, for writing maps. */
    ModuleView view(String engine);

    /** Reports the module's dimension in each degree from the lowest on, through a degree at most. */
    void dimensions(int maxDegree, Run run, BiConsumer<Integer, BigInteger> dimensions);
}
