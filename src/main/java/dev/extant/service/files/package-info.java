/** Reads and writes the module files of other programs: Bruner's, those of ext-rs, and Lin's. */
@NullMarked
package dev.extant.service.files;

import org.jspecify.annotations.NullMarked;
