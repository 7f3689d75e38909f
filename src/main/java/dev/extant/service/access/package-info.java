/** Who may call the service: keys, the origin and host rules, and the headers that protect its page. */
@NullMarked
package dev.extant.service.access;

import org.jspecify.annotations.NullMarked;
