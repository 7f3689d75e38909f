package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.ext.maps.Target;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Definition;
import java.util.UUID;
import java.util.function.Function;

/** A stored resolution, open for one job's computation. */
public record Opened(UUID id, Definition definition, Engine engine, Classes classes) {
    public StoredResolution stored() {
        return classes.stored();
    }

    public ModuleView view() {
        return definition.calculator().view(engine.name());
    }

    /** Its module, as that into which maps go. */
    public <E> Target<E> target(Lifter<E> lifter) {
        return new Target<>(lifter, view(), engine.augmentation(stored()));
    }

    /** Does work that lifts maps into it. */
    public <T> T lift(Run run, Function<Lifter<?>, T> work) {
        return engine.lift(stored(), run, new Lifter.Work<T>() {
            @Override
            public <E> T with(Lifter<E> lifter) {
                return work.apply(lifter);
            }
        });
    }
}
