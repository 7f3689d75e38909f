/** The embedded database, settings, limits and problem responses. */
@NullMarked
package dev.extant.service.platform;

import org.jspecify.annotations.NullMarked;
