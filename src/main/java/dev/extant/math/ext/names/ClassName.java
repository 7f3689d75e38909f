package dev.extant.math.ext.names;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.resolution.GeneratorBlock;
import java.util.OptionalInt;

/** One name of a class. Only a resolution can tell which class it is. */
public sealed interface ClassName {
    int s();

    int degree(ClassExpression.Degrees degrees);

    /** Refuses a class that is not there, or is not computed. */
    Cocycle in(Classes classes);

    /** {@code g{s}_{i}}. */
    record Numbered(int s, int index) implements ClassName {
        @Override
        public int degree(ClassExpression.Degrees degrees) {
            return degrees.of(s, index);
        }

        @Override
        public Cocycle in(Classes classes) {
            return classes.generator(s, index)
                    .orElseThrow(() -> new InvalidInputException("There is no class " + GeneratorBlock.name(s, index)
                            + " within the job's bounds. Check the name, or raise the bounds."));
        }
    }

    /**
     * {@code g(s,t)}, {@code g(s,t,i)} or a usual name.
     *
     * @param index within the bidegree; without it the group must have dimension one
     */
    record Placed(String text, int s, int t, OptionalInt index, boolean usual) implements ClassName {
        @Override
        public int degree(ClassExpression.Degrees degrees) {
            return t;
        }

        @Override
        public Cocycle in(Classes classes) {
            ClassExpression.requireComputed(text, s, t, classes);
            Classes.Group group = classes.group(s, t);
            String size = "its group, with s = " + s + " and t = " + t + ", has dimension " + group.count() + ".";
            if (index.orElse(0) >= group.count()) {
                throw new InvalidInputException("There is no class " + text + ": " + size);
            }
            if (index.isEmpty() && group.count() > 1) {
                throw new InvalidInputException("The name " + text + " is ambiguous: " + size
                        + " Write it in the generators g" + s + "_{i}, or g(" + s + "," + t + ",i).");
            }
            return Cocycle.dual(s, t, group.first() + index.orElse(0));
        }
    }

    /** Whether it can name a class of any module, and not only of the ground field. */
    default boolean isGenerator() {
        return !(this instanceof Placed placed && placed.usual());
    }
}
