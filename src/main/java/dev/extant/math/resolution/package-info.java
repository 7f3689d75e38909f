/**
 * What an engine promises, and what it needs from the job that runs it.
 *
 * <p>A minimal free resolution … → P_1 → P_0 → M has one generator of P_s in degree t for each basis element of
 * Ext^{s,t}(M, K). Here s is the <em>filtration</em>, t the <em>degree</em> and t − s the <em>stem</em>. The
 * <em>bottom</em> is a degree below which M is zero. A {@link Region} is the set of bidegrees that is asked for, and a
 * {@link Frontier} tells how far each filtration is known. What lies beyond the frontier is unknown, not zero.
 *
 * <p>Start with {@link Engine}. From a {@link StoredResolution} it makes a {@link Resolver}, which extends it and reports
 * to a {@link Run}. New generators travel as {@link GeneratorBlock}s, whose bytes only that engine reads. Others see the
 * differentials as text, as {@link Terms}, or through a {@link Lifter}, which builds chain maps into the resolution.
 */
@NullMarked
package dev.extant.math.resolution;

import org.jspecify.annotations.NullMarked;
