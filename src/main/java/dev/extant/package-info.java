/** The application's entry point. Every Java class here is internal: Extant offers HTTP and settings. */
@NullMarked
package dev.extant;

import org.jspecify.annotations.NullMarked;
