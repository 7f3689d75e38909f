/**
 * What all routes share: bodies, uploads, query strings, pages of lists, and errors as problems. {@code JsonBodies}
 * reads a body within the limits, and {@code ProblemAdvice} answers whatever a route throws.
 */
@NullMarked
package dev.extant.service.http;

import org.jspecify.annotations.NullMarked;
