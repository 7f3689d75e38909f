/** Turns requests into canonical algebras and modules. */
@NullMarked
package dev.extant.service.definitions;

import org.jspecify.annotations.NullMarked;
