package dev.extant.service.definitions.steenrod;

import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.AlgebraFamily;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.spec.AlgebraSpec;
import org.springframework.stereotype.Component;

/** Reads a Steenrod algebra by its name or its profile. */
@Component
public class SteenrodFamily implements AlgebraFamily<AlgebraSpec.Steenrod> {
    @Override
    public Class<AlgebraSpec.Steenrod> specType() {
        return AlgebraSpec.Steenrod.class;
    }

    @Override
    public Algebra read(AlgebraSpec.Steenrod spec, Reading reading) {
        Algebra algebra = new SteenrodSubalgebra(SteenrodNames.read(spec, reading::warn), reading);
        return spec instanceof AlgebraSpec.SubHopf given && Boolean.TRUE.equals(given.unstable())
                ? algebra.unstable(given.origin().field("unstable"))
                : algebra;
    }
}
