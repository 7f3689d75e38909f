package dev.extant.service.definitions;

import dev.extant.service.definitions.spec.AlgebraSpec;

/** A kind of algebra, with the forms in which one is written. Spring collects the beans. */
public interface AlgebraFamily<S extends AlgebraSpec> {
    Class<S> specType();

    Algebra read(S spec, Reading reading);
}
