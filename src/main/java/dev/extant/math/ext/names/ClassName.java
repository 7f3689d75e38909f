package dev.extant.math.ext.names;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** One name of a class. Only a resolution can tell which class it is. */
public sealed interface ClassName {
    int s();

    int degree(ClassExpression.Degrees degrees);

    /** Refuses a class that is not there, or is not computed. */
    Cocycle in(Classes classes);

    /** The same for a name that products may define. */
    default Cocycle in(Classes classes, Supplier<StemClasses> stems) {
        return in(classes);
    }

    /** Its bidegree, if the {@link StemClasses#margin} of that may be needed to tell the class. */
    default Optional<Bidegree> needsMargin() {
        return Optional.empty();
    }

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

    /** {@code x_{n,s}} or {@code x_{n,s,i}}, with the index counted from 0. */
    record OfStem(int s, int t, int index) implements ClassName {
        @Override
        public int degree(ClassExpression.Degrees degrees) {
            return t;
        }

        @Override
        public Cocycle in(Classes classes) {
            throw new IllegalStateException("the class needs its group's products");
        }

        @Override
        public Cocycle in(Classes classes, Supplier<StemClasses> stems) {
            String text = StemClasses.name(s, t, index);
            ClassExpression.requireComputed(text, s, t, classes);
            List<Cocycle> found = stems.get().in(classes.group(s, t));
            if (index >= found.size()) {
                throw new InvalidInputException("There is no class " + text
                        + ": modulo the multiples of filtration 1, its group has dimension " + found.size() + ".");
            }
            return found.get(index);
        }

        @Override
        public Optional<Bidegree> needsMargin() {
            return Optional.of(new Bidegree(s, t));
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

        @Override
        public Cocycle in(Classes classes, Supplier<StemClasses> stems) {
            ClassExpression.requireComputed(text, s, t, classes);
            List<Cocycle> found =
                    needsMargin().isPresent() && classes.group(s, t).count() > 1
                            ? stems.get().in(classes.group(s, t))
                            : List.of();
            return found.size() == 1 ? found.get(0) : in(classes);
        }

        /** No lower name lies in a larger group. */
        @Override
        public Optional<Bidegree> needsMargin() {
            return Optional.of(new Bidegree(s, t)).filter(place -> usual && s > 2);
        }
    }

    /** Whether it can name a class of any module, and not only of the ground field. */
    default boolean suitsModules() {
        return !(this instanceof Placed placed && placed.usual());
    }

    /** Whether it names a generator of the resolution as such. */
    default boolean isGenerator() {
        return suitsModules() && !(this instanceof OfStem);
    }
}
