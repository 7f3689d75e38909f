/**
 * One file for each kind of job, with its request and its result. A new kind is a new {@code JobKind} bean here, and
 * nothing else: routes, the queue and the OpenAPI document find it.
 */
@NullMarked
package dev.extant.service.kinds;

import org.jspecify.annotations.NullMarked;
