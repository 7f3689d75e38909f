package dev.extant.math.ext.products;

import dev.extant.math.ext.Cocycle;

/** left·right = value, where right is dual to one generator. */
public record Product(Cocycle left, Cocycle right, Cocycle value) {}
