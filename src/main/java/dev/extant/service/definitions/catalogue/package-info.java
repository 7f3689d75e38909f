/**
 * Modules given as text, such as {@code C2 ^ RP(1,inf)[3]}. {@code NamedModule} is the table of names. {@code
 * ModuleExpressionParser} reads the text into a {@code ModuleExpression}, and {@code Catalogue} builds the module.
 * {@code CatalogueController} lists the names with a job for each.
 */
@NullMarked
package dev.extant.service.definitions.catalogue;

import org.jspecify.annotations.NullMarked;
