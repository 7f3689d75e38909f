/**
 * From the text that a user writes to polynomials and module elements, and back.
 *
 * <p>A {@link Vocabulary} says which names there are; each is a <em>symbol</em> with a degree, and stands for a letter or
 * for a module's generator. An {@link ExpansionBudget} bounds the work of multiplying out, since a short text can stand
 * for a huge sum.
 *
 * <p>Start with {@link ExpressionReader}. It takes a text through {@link SourceText}, which sees through TeX and Unicode
 * but keeps the positions for refusals; through {@link ExpressionParser}, which builds an {@link Expression}; and through
 * {@link Evaluator}, which multiplies that out. {@link ExpressionPrinter} writes text that reads back as the same element.
 * {@link FiniteTable} checks that a list of actions, read so, defines a module.
 */
@NullMarked
package dev.extant.math.syntax;

import org.jspecify.annotations.NullMarked;
