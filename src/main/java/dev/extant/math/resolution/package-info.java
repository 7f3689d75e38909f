/** What the engines share: regions, frontiers, generators and the engine interface. */
@NullMarked
package dev.extant.math.resolution;

import org.jspecify.annotations.NullMarked;
