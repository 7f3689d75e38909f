/**
 * What the kinds of job that work with maps share. A {@code MapSpec} is a map as users write it, and a
 * {@code WrittenMap} is one that has been read: {@code ModuleImages}, {@code CocycleImages} or {@code ExtendedClass}.
 * It knows its bidegree before anything is resolved, and later gives its cocycle. {@code Induction} plans and lifts
 * it, and {@code MapValues} is the result.
 *
 * <p>The <em>depth</em> is the degree of the target through which a map is checked.
 */
@NullMarked
package dev.extant.service.kinds.maps;

import org.jspecify.annotations.NullMarked;
