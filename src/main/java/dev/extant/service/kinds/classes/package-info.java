/**
 * What the kinds of job that work with classes of Ext share. {@code WrittenClasses} reads the classes that a request
 * names, and {@code ClassPlaces} places them before anything is resolved. {@code ChainMapPlans} plans a job that
 * needs several resolutions, and hands them over as {@code Resolutions}. A {@code Multiplication} is the two that a
 * product needs.
 */
@NullMarked
package dev.extant.service.kinds.classes;

import org.jspecify.annotations.NullMarked;
