/**
 * The action of Ext(K, K) on Ext(M, K), and Massey products.
 *
 * <p>The product a·x is the class a composed with the chain map that lifts x, with no sign. For M = K over a cocommutative
 * Hopf algebra that makes a·x = (−1)^(ss′ + tt′) x·a, where (s, t) and (s′, t′) are the bidegrees.
 *
 * <p>Start with {@link ExtAlgebra}, which makes one product. {@link Products} multiplies a whole region by one class.
 * {@link LinearProducts} reads the products with filtration one straight from the differentials. {@link Massey} adds a homotopy to two chain maps. {@link ExtPresentation} finds the relations among
 * the {@link Indecomposables}, one {@link Piece} at a time.
 */
@NullMarked
package dev.extant.math.ext.products;

import org.jspecify.annotations.NullMarked;
