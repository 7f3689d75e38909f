package dev.extant.math.ext.maps;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import java.util.List;
import java.util.OptionalInt;

/**
 * A module in the letters of one engine, for writing maps. Its <em>generators</em> are those of its presentation, or
 * else its cells, numbered as {@link Engine#augmentation} numbers them. For one thread.
 */
public interface ModuleView {
    /** A sum of words on the generators. The degree of zero means nothing. */
    record Element(int degree, ModuleElement value) {}

    /** A generator of the algebra, with a name that expressions accept, and the vertex at which it acts. */
    record Operation(String name, int degree, int letter, int from) {}

    Field field();

    /** Whether the generators are a basis. */
    boolean hasCells();

    /** At least those through a degree. */
    GradedNames generators(int maxDegree);

    /** Relations that present the module through a degree. */
    List<Element> relations(int maxDegree);

    /** A degree through which the relations present all of it, if there is one. */
    OptionalInt lastRelation();

    /** A degree above which the module is zero, if one is found. */
    OptionalInt topDegree();

    /** The generators of the algebra through a degree. */
    List<Operation> operations(int maxDegree);

    Skeleton skeleton(int maxDegree, Run run);

    /** Reads a homogeneous element, or refuses it. */
    Element read(String text);

    String print(Element element);

    /** That of an element which is not zero. */
    default int vertex(Element element) {
        return 0;
    }
}
