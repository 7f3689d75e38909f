/**
 * What the kinds of job that work with classes of Ext share. {@code WrittenClasses} reads the classes that a request
 * names, and {@code GeneratorDegrees} places them before anything is resolved. {@code Multiplications} plans the two
 * resolutions that a product needs, and opens them as a {@code Multiplication}.
 */
@NullMarked
package dev.extant.service.kinds.classes;

import org.jspecify.annotations.NullMarked;
