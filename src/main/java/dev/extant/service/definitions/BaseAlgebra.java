package dev.extant.service.definitions;

import dev.extant.service.platform.Fields;

/** An algebra that has been read. It reads the module, in whichever way that is given. */
sealed interface BaseAlgebra permits PresentedBase, SteenrodBase {
    Reading reading();

    Definition groundField();

    /** The module with these {@code generators} and {@code relations}. */
    Definition presentation(Fields module);

    /** The finite module with this {@code basis} and these {@code actions}. */
    Definition table(Fields module);
}
