/**
 * What the process says and does as it starts: the line that gives its address, a failed start in plain words, a
 * signal that comes before the start is over, and hints for the JVM's compiler.
 */
@NullMarked
package dev.extant.service.startup;

import org.jspecify.annotations.NullMarked;
