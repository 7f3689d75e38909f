package dev.extant.math.ext;

/** left·right = value, where right is dual to one generator. */
public record Product(Cocycle left, Cocycle right, Cocycle value) {}
