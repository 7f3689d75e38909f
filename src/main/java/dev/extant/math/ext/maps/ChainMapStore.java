package dev.extant.math.ext.maps;

import dev.extant.math.resolution.GeneratorBlock;
import java.util.List;

/** Keeps chain maps between jobs. A map is replaced whole, because its levels fit only each other. */
public interface ChainMapStore {
    /**
     * What is stored of the map that lifts a class; nothing if none is.
     *
     * @param ofField whether the map starts at the resolution into which it goes, as that of a class of the field does
     */
    List<GeneratorBlock> load(boolean ofField, String lifted);

    void save(boolean ofField, String lifted, List<GeneratorBlock> images);

    /** Makes sure that what was saved outlasts a crash. */
    default void flush() {}
}
