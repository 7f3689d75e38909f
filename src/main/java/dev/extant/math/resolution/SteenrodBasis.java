package dev.extant.math.resolution;

/** The basis in which Steenrod operations are written. Other algebras ignore it. */
public enum SteenrodBasis {
    MILNOR,
    ADEM
}
