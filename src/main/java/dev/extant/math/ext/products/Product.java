package dev.extant.math.ext.products;

import dev.extant.math.ext.Cocycle;

/** left·right = value, for a class of the field on the left. */
public record Product(Cocycle left, Cocycle right, Cocycle value) {}
