/** Stores resolutions, and answers Ext and generator queries. */
@NullMarked
package dev.extant.service.resolutions;

import org.jspecify.annotations.NullMarked;
