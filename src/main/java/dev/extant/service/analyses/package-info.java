/** The kinds of job other than a resolution: what each reads, which resolutions it needs, and the answer it writes. */
@NullMarked
package dev.extant.service.analyses;

import org.jspecify.annotations.NullMarked;
