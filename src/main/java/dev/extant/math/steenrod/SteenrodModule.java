package dev.extant.math.steenrod;

/** A bounded-below left module of finite type over a Steenrod algebra. Any thread may use it. */
public sealed interface SteenrodModule permits PresentedModule, CellModule {
    /** A degree below which the module is zero. */
    int bottomDegree();
}
