/**
 * Names of classes, in both directions.
 *
 * <p>The class dual to generator i of P_s is always called {@code g{s}_{i}}, and may be
 * named by its bidegree too; each is a {@link ClassName}. Over a Steenrod algebra some classes also
 * have {@link UsualNames}, such as h1 or d0. A <em>label</em> is such a name, or a product such as {@code h0^2*h3} that
 * was computed to be the class; {@link Labels} finds them. {@link StemClasses} names what no product gives, and the {@link AdaptedBasis} is a {@link NamedBasis}
 * with a label on every member. {@link ClassExpression} reads a sum of products of names, and
 * evaluates it.
 */
@NullMarked
package dev.extant.math.ext.names;

import org.jspecify.annotations.NullMarked;
