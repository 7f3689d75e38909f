package dev.extant.math.resolution;

import java.util.List;

/** A way to resolve one module over one algebra. Making one is cheap, and any thread may use it. */
public interface Engine {
    /** The name in the API: {@code groebner} or {@code steenrod}. */
    String name();

    /** Names the basis and the version of the bytes in this engine's {@link GeneratorBlock}s. */
    String format();

    /** A degree below which the module is zero. It depends on the definition alone. */
    int bottomDegree();

    /** Working state that goes on from what is stored. The work of rebuilding it is left to the first extension. */
    Resolver resume(StoredResolution stored);

    /** Writes differentials as expressions. Of {@code stored} it reads the degrees alone. */
    Reader reader(StoredResolution stored, SteenrodBasis basis);

    /** Reads blocks for one thread. */
    interface Reader {
        /** The differentials of generators {@code from} to {@code to} − 1 of a block, counted within it. */
        List<String> differentials(GeneratorBlock block, int from, int to);
    }
}
