/**
 * Routes that read what is stored, and never start work. {@code ExtTables} decides whether the store can answer,
 * {@code TableAnswers} writes a table in each {@code TableFormat}, and {@code GeneratorPages} writes out
 * differentials.
 */
@NullMarked
package dev.extant.service.queries;

import org.jspecify.annotations.NullMarked;
