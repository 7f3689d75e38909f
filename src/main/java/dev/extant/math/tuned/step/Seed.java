package dev.extant.math.tuned.step;

/**
 * A basis element b·r·g of degree t, from which a cycle is to be made.
 *
 * @param word b, in B_m
 * @param index that of r·g among the elements of its degree with no letter of B_m, the generators first
 */
public record Seed(int t, int word, int index) {}
