package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.service.platform.Fields;
import tools.jackson.databind.JsonNode;

/** An algebra that has been read. It reads the module, in whichever way that is given. */
sealed interface BaseAlgebra permits PresentedBase, SteenrodBase {
    Reading reading();

    JsonNode canonical();

    Field field();

    Definition groundField();

    /** The module with these {@code generators} and {@code relations}. */
    Definition presentation(Fields module);

    /** The finite module with this {@code basis} and these {@code actions}. */
    Definition table(Fields module);
}
