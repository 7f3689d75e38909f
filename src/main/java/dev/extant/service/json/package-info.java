/**
 * JSON as records. A request is declared once, as a record; {@code RecordBinder} reads it strictly, and {@code
 * RecordSchemas} describes it in OpenAPI, so the two cannot disagree. {@code JsonShape} says how a record stands for
 * JSON.
 *
 * <p>An {@code Origin} remembers where a value stood, so that a refusal made much later can still point at it. {@code
 * Fields} reads one object by hand, for other programs' files.
 */
@NullMarked
package dev.extant.service.json;

import org.jspecify.annotations.NullMarked;
