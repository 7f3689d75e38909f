/**
 * Algebras and modules as users write them, before anything but the JSON types is checked. Each way of giving one is a
 * <em>form</em> of {@code AlgebraSpec} or {@code ModuleSpec}.
 */
@NullMarked
package dev.extant.service.definitions.spec;

import org.jspecify.annotations.NullMarked;
